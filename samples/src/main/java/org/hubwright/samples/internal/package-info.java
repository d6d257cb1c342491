/** Cases for tests. */
@NullMarked
package org.hubwright.samples.internal;

import org.jspecify.annotations.NullMarked;
