/** The multi-step formulation of Sadiqi et al. */
@NullMarked
package org.hubwright.formulation.internal.multistep;

import org.jspecify.annotations.NullMarked;
