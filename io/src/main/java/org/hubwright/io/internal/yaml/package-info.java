/** Reads and writes case files in YAML and JSON. */
@NullMarked
package org.hubwright.io.internal.yaml;

import org.jspecify.annotations.NullMarked;
