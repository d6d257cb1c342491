/** The adapter for Gurobi. */
@NullMarked
package org.hubwright.solver.gurobi;

import org.jspecify.annotations.NullMarked;
