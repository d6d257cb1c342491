/** What the commands {@code analyze} and {@code compare} print, as text, JSON and LaTeX. Not a public API. */
@NullMarked
package org.hubwright.cli.analysis;

import org.jspecify.annotations.NullMarked;
