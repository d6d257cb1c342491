/** HiGHS, through its C interface. */
@NullMarked
package org.hubwright.solver.highs;

import org.jspecify.annotations.NullMarked;
