/** Studies: many solves of one case, and the table that they give. */
@NullMarked
package org.hubwright.core.study;

import org.jspecify.annotations.NullMarked;
