/** The adapter for Ipopt. */
@NullMarked
package org.hubwright.solver.ipopt;

import org.jspecify.annotations.NullMarked;
