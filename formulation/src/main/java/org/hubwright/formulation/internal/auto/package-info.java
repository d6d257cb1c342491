/** The leanest exact program. Not public API. */
@NullMarked
package org.hubwright.formulation.internal.auto;

import org.jspecify.annotations.NullMarked;
