/** What the equations of all components share: flows, ports and numbers of units. Not public API. */
@NullMarked
package org.hubwright.formulation.internal.site;

import org.jspecify.annotations.NullMarked;
