/** Each component's equations, written once for all formulations. Not public API. */
@NullMarked
package org.hubwright.formulation.internal.component;

import org.jspecify.annotations.NullMarked;
