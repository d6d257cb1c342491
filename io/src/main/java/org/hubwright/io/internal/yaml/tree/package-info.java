/** Parses YAML and JSON into values that know their lines. */
@NullMarked
package org.hubwright.io.internal.yaml.tree;

import org.jspecify.annotations.NullMarked;
