/** Reports: one HTML file for a result or a study, which opens offline. */
@NullMarked
package org.hubwright.report;

import org.jspecify.annotations.NullMarked;
