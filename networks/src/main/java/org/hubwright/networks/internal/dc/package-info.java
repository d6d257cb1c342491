/** DC power flow. Not public API. */
@NullMarked
package org.hubwright.networks.internal.dc;

import org.jspecify.annotations.NullMarked;
