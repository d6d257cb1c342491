/** Faster ways to a schedule and a bound, each for cases of one structure. Not public API. */
@NullMarked
package org.hubwright.engine.internal.strategy;

import org.jspecify.annotations.NullMarked;
