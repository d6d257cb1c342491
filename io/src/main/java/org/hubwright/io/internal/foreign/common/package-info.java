/** What the readers and writers of foreign formats share. */
@NullMarked
package org.hubwright.io.internal.foreign.common;

import org.jspecify.annotations.NullMarked;
