/** The commands {@code analyze} and {@code compare}. Not public API. */
@NullMarked
package org.hubwright.cli.analysis;

import org.jspecify.annotations.NullMarked;
