/** Finds what is wrong with a case before anything is solved. */
@NullMarked
package org.hubwright.core.validation;

import org.jspecify.annotations.NullMarked;
