/** The adapter for ojAlgo. */
@NullMarked
package org.hubwright.solver.ojalgo;

import org.jspecify.annotations.NullMarked;
