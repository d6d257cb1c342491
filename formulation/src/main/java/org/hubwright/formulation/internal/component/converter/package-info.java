/** Converters: efficiencies, operating points and on/off decisions. Not public API. */
@NullMarked
package org.hubwright.formulation.internal.component.converter;

import org.jspecify.annotations.NullMarked;
