/** Says why a case has no optimum. Not public API. */
@NullMarked
package org.hubwright.engine.internal.diagnosis;

import org.jspecify.annotations.NullMarked;
