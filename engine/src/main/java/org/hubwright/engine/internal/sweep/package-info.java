/** A schedule and a bound from an estimate, by solving one step at a time. Not public API. */
@NullMarked
package org.hubwright.engine.internal.sweep;

import org.jspecify.annotations.NullMarked;
