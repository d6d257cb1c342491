/** Reads the constants that a MATLAB file assigns, without running it. */
@NullMarked
package org.hubwright.io.internal.foreign.matlab;

import org.jspecify.annotations.NullMarked;
