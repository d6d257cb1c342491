/** Tells the rows of data in a table from the rest, and reads their numbers. */
@NullMarked
package org.hubwright.io.internal.table.body;

import org.jspecify.annotations.NullMarked;
