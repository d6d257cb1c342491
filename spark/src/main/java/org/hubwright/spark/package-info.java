/** Runs a study file through spark-submit. Not public API. */
@NullMarked
package org.hubwright.spark;

import org.jspecify.annotations.NullMarked;
