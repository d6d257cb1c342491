/** Reads the values of a parsed file as names, amounts and times, and collects its mistakes. */
@NullMarked
package org.hubwright.io.internal.yaml.field;

import org.jspecify.annotations.NullMarked;
