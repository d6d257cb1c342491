/** The command {@code benchmarks/run}: chooses the points, has JMH time them, and writes a table and a plot. */
@NullMarked
package org.hubwright.benchmarks.suite;

import org.jspecify.annotations.NullMarked;
