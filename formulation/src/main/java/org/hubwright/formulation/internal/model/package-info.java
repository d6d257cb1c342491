/** A program under construction, with what is needed to refine it and to read a schedule from it. Not public API. */
@NullMarked
package org.hubwright.formulation.internal.model;

import org.jspecify.annotations.NullMarked;
