/** The code that JMH times, and its made-up workloads. */
@NullMarked
package org.hubwright.benchmarks.jmh;

import org.jspecify.annotations.NullMarked;
