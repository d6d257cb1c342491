/** Chooses a design on typical days, and runs it over the full horizon. Not public API. */
@NullMarked
package org.hubwright.engine.internal.typical;

import org.jspecify.annotations.NullMarked;
