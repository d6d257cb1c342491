/** The hub matrices of Almassalkhi and Hiskens. Not public API. */
@NullMarked
package org.hubwright.networks.internal.almassalkhi;

import org.jspecify.annotations.NullMarked;
