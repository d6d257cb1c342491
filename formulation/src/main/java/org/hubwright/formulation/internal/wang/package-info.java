/** The standardized matrix formulation of Wang et al. (2019). */
@NullMarked
package org.hubwright.formulation.internal.wang;

import org.jspecify.annotations.NullMarked;
