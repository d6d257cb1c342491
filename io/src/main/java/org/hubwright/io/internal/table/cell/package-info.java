/** Reads the text of one cell as a number or a time stamp. */
@NullMarked
package org.hubwright.io.internal.table.cell;

import org.jspecify.annotations.NullMarked;
