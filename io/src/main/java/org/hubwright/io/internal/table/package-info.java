/** Reads data files (CSV, TSV, xlsx) into series on a case's time axis. */
@NullMarked
package org.hubwright.io.internal.table;

import org.jspecify.annotations.NullMarked;
