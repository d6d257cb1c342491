/** The commands that check or write a case's files, and solve nothing. Not public API. */
@NullMarked
package org.hubwright.cli.files;

import org.jspecify.annotations.NullMarked;
