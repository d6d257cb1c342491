/** The classical bilinear formulation with dispatch factors, which is the baseline of the linear ones. */
@NullMarked
package org.hubwright.formulation.internal.dispatchfactor;

import org.jspecify.annotations.NullMarked;
