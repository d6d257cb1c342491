/** The conformance tests that every solver adapter inherits. */
@NullMarked
package org.hubwright.solver.tck;

import org.jspecify.annotations.NullMarked;
