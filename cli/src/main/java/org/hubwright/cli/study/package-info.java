/** The command {@code study}. Not public API. */
@NullMarked
package org.hubwright.cli.study;

import org.jspecify.annotations.NullMarked;
