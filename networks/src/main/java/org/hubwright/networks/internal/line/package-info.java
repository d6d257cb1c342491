/** What the lines of every physics share. Not public API. */
@NullMarked
package org.hubwright.networks.internal.line;

import org.jspecify.annotations.NullMarked;
