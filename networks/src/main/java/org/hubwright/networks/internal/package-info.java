/** The physics of lines. Not public API. */
@NullMarked
package org.hubwright.networks.internal;

import org.jspecify.annotations.NullMarked;
