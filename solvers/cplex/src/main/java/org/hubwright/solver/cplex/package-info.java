/** The adapter for CPLEX. */
@NullMarked
package org.hubwright.solver.cplex;

import org.jspecify.annotations.NullMarked;
