/** Reads and writes cases. */
@NullMarked
package org.hubwright.io;

import org.jspecify.annotations.NullMarked;
