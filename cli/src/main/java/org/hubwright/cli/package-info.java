/** The command line: parse, call, print. Its commands and flags are public; its classes are not. */
@NullMarked
package org.hubwright.cli;

import org.jspecify.annotations.NullMarked;
