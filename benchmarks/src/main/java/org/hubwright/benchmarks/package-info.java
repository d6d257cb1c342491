/** What both benchmark commands use. Nothing in this module is API. */
@NullMarked
package org.hubwright.benchmarks;

import org.jspecify.annotations.NullMarked;
