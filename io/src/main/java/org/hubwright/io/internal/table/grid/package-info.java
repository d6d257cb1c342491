/** Splits a text file or a workbook into rows of cells. */
@NullMarked
package org.hubwright.io.internal.table.grid;

import org.jspecify.annotations.NullMarked;
