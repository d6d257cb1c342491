/** The streams, Ctrl-C and exit codes, and text as a terminal shows it. Not public API. */
@NullMarked
package org.hubwright.cli.terminal;

import org.jspecify.annotations.NullMarked;
