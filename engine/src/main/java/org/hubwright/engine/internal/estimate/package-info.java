/** A first-order method that estimates a large program's optimum and duals, and proves nothing. Not public API. */
@NullMarked
package org.hubwright.engine.internal.estimate;

import org.jspecify.annotations.NullMarked;
