/** What a program needs to live with native solvers. */
@NullMarked
package org.hubwright.solver.natives;

import org.jspecify.annotations.NullMarked;
