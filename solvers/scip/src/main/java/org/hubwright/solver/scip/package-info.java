/** SCIP, through its C interface. */
@NullMarked
package org.hubwright.solver.scip;

import org.jspecify.annotations.NullMarked;
