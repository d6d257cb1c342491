/** Reads and writes cases, studies and results. */
@NullMarked
package org.hubwright.io;

import org.jspecify.annotations.NullMarked;
