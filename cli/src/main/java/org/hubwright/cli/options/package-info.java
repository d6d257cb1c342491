/** The arguments and flags that several commands share. Not public API. */
@NullMarked
package org.hubwright.cli.options;

import org.jspecify.annotations.NullMarked;
