/** What the native adapters share. Not public API. */
@NullMarked
package org.hubwright.solver.natives.internal;

import org.jspecify.annotations.NullMarked;
