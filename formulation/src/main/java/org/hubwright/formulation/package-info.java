/** The interface through which formulations and further constraints plug in. */
@NullMarked
package org.hubwright.formulation;

import org.jspecify.annotations.NullMarked;
