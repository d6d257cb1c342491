/** The commands {@code solve} and {@code report}. Not public API. */
@NullMarked
package org.hubwright.cli.solve;

import org.jspecify.annotations.NullMarked;
