/** Opens a data file with its options, and names its columns. */
@NullMarked
package org.hubwright.io.internal.table.file;

import org.jspecify.annotations.NullMarked;
