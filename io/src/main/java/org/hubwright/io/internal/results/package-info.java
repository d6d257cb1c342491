/** Results as files: the summary, the tables, and what is needed to read them back. */
@NullMarked
package org.hubwright.io.internal.results;

import org.jspecify.annotations.NullMarked;
