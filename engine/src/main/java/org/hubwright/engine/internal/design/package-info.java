/** Turns what a plan has chosen into a case. Not public API. */
@NullMarked
package org.hubwright.engine.internal.design;

import org.jspecify.annotations.NullMarked;
