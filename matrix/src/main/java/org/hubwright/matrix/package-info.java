/**
 * A hub as a graph and as matrices. Start at {@link org.hubwright.matrix.HubMatrices} for coupling matrices and degrees
 * of freedom, {@link org.hubwright.matrix.MultiStepModel} for layers, {@link org.hubwright.matrix.FlowGraph} for
 * paths, and {@link org.hubwright.matrix.Attribution} for which source served which demand.
 */
@NullMarked
package org.hubwright.matrix;

import org.jspecify.annotations.NullMarked;
