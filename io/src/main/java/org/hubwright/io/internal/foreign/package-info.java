/** The file formats of other tools and of the papers. */
@NullMarked
package org.hubwright.io.internal.foreign;

import org.jspecify.annotations.NullMarked;
