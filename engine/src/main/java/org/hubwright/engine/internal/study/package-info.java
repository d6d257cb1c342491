/** Plans and runs the many solves of a study. Not public API. */
@NullMarked
package org.hubwright.engine.internal.study;

import org.jspecify.annotations.NullMarked;
