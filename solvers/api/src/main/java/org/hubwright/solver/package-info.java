/** Mathematical programs, and the interface through which solvers plug in. Nothing here knows of energy. */
@NullMarked
package org.hubwright.solver;

import org.jspecify.annotations.NullMarked;
