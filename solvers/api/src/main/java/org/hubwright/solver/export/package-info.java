/** Writes programs as MPS and LP files. */
@NullMarked
package org.hubwright.solver.export;

import org.jspecify.annotations.NullMarked;
