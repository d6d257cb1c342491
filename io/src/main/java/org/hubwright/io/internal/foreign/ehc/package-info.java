/** The node and branch tables of Wang et al. */
@NullMarked
package org.hubwright.io.internal.foreign.ehc;

import org.jspecify.annotations.NullMarked;
