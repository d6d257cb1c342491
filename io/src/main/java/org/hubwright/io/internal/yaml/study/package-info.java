/** Reads study files. */
@NullMarked
package org.hubwright.io.internal.yaml.study;

import org.jspecify.annotations.NullMarked;
