/** MATPOWER cases as DC optimal power flows. */
@NullMarked
package org.hubwright.io.internal.foreign.matpower;

import org.jspecify.annotations.NullMarked;
