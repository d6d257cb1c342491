/** Finds the columns that tell the time of each row. */
@NullMarked
package org.hubwright.io.internal.table.stamps;

import org.jspecify.annotations.NullMarked;
