/** Writes cases as YAML and JSON. */
@NullMarked
package org.hubwright.io.internal.yaml.write;

import org.jspecify.annotations.NullMarked;
