/** Solves a case a window at a time. Not public API. */
@NullMarked
package org.hubwright.engine.internal.rolling;

import org.jspecify.annotations.NullMarked;
