/** Supplies, and their quadratic costs as tangents. Not public API. */
@NullMarked
package org.hubwright.formulation.internal.component.supply;

import org.jspecify.annotations.NullMarked;
