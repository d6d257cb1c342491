/** What the matrix analysis shares with the formulations that stand on it. Not part of the public API. */
@NullMarked
package org.hubwright.matrix.internal;

import org.jspecify.annotations.NullMarked;
