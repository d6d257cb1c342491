/** Reads cases from YAML and JSON. */
@NullMarked
package org.hubwright.io.internal.yaml;

import org.jspecify.annotations.NullMarked;
