/** Puts a case's program together. Not public API. */
@NullMarked
package org.hubwright.formulation.internal;

import org.jspecify.annotations.NullMarked;
