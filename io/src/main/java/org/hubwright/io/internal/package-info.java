/** What the readers and writers share. Not part of the public API. */
@NullMarked
package org.hubwright.io.internal;

import org.jspecify.annotations.NullMarked;
