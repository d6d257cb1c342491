/** The checker, which tests a schedule against its case and shares no code with any formulation. */
@NullMarked
package org.hubwright.core.check;

import org.jspecify.annotations.NullMarked;
