/** Chooses a few sizes against a long horizon by cutting planes. Not public API. */
@NullMarked
package org.hubwright.engine.internal.sizing;

import org.jspecify.annotations.NullMarked;
