/** The conformance tests that every formulation inherits. */
@NullMarked
package org.hubwright.formulation.tck;

import org.jspecify.annotations.NullMarked;
