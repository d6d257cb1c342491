/** Prints facts, tables and matrices as text, JSON or LaTeX. Not public API. */
@NullMarked
package org.hubwright.cli.print;

import org.jspecify.annotations.NullMarked;
