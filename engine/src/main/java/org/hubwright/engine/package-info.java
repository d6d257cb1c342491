/** The facade that solves cases. */
@NullMarked
package org.hubwright.engine;

import org.jspecify.annotations.NullMarked;
