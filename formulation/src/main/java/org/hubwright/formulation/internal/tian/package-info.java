/** The microgrid model of Tian et al. 2020. Not public API. */
@NullMarked
package org.hubwright.formulation.internal.tian;

import org.jspecify.annotations.NullMarked;
