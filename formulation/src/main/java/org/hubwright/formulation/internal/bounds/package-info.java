/** Derives from a case the greatest value of each flow, so that no big-M is a guess. Not public API. */
@NullMarked
package org.hubwright.formulation.internal.bounds;

import org.jspecify.annotations.NullMarked;
