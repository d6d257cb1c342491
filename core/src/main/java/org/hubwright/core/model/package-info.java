/** A case as immutable records with builders. Flows are mean powers; prices and factors are per unit of energy. */
@NullMarked
package org.hubwright.core.model;

import org.jspecify.annotations.NullMarked;
