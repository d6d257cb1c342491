/** What a solve gives: status, schedule, totals, the checker's verdict and, for a case with no schedule, a diagnosis. */
@NullMarked
package org.hubwright.core.result;

import org.jspecify.annotations.NullMarked;
