/** The hub-network text format of Almassalkhi and Hiskens. */
@NullMarked
package org.hubwright.io.internal.foreign.ehn;

import org.jspecify.annotations.NullMarked;
