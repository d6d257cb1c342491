/** Gas flow with pressures. Not public API. */
@NullMarked
package org.hubwright.networks.internal.gas;

import org.jspecify.annotations.NullMarked;
