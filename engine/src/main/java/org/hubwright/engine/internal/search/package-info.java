/** Finds a program's best point that obeys every lazy rule, with a true bound. Not public API. */
@NullMarked
package org.hubwright.engine.internal.search;

import org.jspecify.annotations.NullMarked;
