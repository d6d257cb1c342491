/** The steps from a case to a checked result. Not public API. */
@NullMarked
package org.hubwright.engine.internal;

import org.jspecify.annotations.NullMarked;
