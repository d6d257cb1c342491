package org.hubwright.networks.generator;

import java.util.List;

/** The DC flows of a connected graph, from conjugate gradients on its weighted Laplacian. */
final class LaplacianFlow {
    private static final double SQUARED_RESIDUAL = 1e-14;

    private LaplacianFlow() {}

    /** Returns each route's flow for injections that sum to zero. */
    static double[] of(List<Topology.Route> routes, double[] reactances, double[] injections) {
        double[] flows = new double[routes.size()];
        double[] residual = injections.clone();
        double[] direction = injections.clone();
        double[] directionFlows = new double[routes.size()];
        for (double norm = dot(residual, residual); norm > SQUARED_RESIDUAL; ) {
            double[] outflow = new double[injections.length];
            for (int i = 0; i < flows.length; i++) {
                Topology.Route route = routes.get(i);
                directionFlows[i] = (direction[route.from()] - direction[route.to()]) / reactances[i];
                outflow[route.from()] += directionFlows[i];
                outflow[route.to()] -= directionFlows[i];
            }
            double stride = norm / dot(direction, outflow);
            addScaled(flows, stride, directionFlows);
            addScaled(residual, -stride, outflow);
            double previous = norm;
            norm = dot(residual, residual);
            for (int node = 0; node < direction.length; node++) {
                direction[node] = residual[node] + norm / previous * direction[node];
            }
        }
        return flows;
    }

    private static void addScaled(double[] target, double factor, double[] values) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * values[i];
        }
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
