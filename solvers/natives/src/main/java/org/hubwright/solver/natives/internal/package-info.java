/** Unpacks and loads native libraries. Not public API. */
@NullMarked
package org.hubwright.solver.natives.internal;

import org.jspecify.annotations.NullMarked;
