/** Small tools that several modules share. Not part of the public API. */
@NullMarked
package org.hubwright.core.internal;

import org.jspecify.annotations.NullMarked;
