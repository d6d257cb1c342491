package org.hubwright.core.check;

/** Euclidean distances from a state to the shapes that operating points span, in any number of dimensions. */
final class Distances {
    /** The share of a length below which it is rounding error. */
    private static final double ROUNDING = 1e-13;

    private static final int ROUNDS_PER_POINT = 5;

    private Distances() {}

    /** Returns the distance to the nearest line between two neighbouring points. */
    static double toCurve(double[][] points, double[] state) {
        double nearest = toSegment(points[0], points[0], state);
        for (int k = 1; k < points.length; k++) {
            nearest = Math.min(nearest, toSegment(points[k - 1], points[k], state));
        }
        return nearest;
    }

    /**
     * Returns the distance to the points' convex hull, by Wolfe's algorithm for the point of least norm. The answer is
     * always the distance to a real mix of the points, so rounding can never let a state outside pass.
     */
    static double toHull(double[][] points, double[] state) {
        double[][] corners = new double[points.length][];
        for (int k = 0; k < corners.length; k++) {
            corners[k] = Vectors.minus(points[k], state);
        }
        double[] weights = new double[corners.length];
        weights[0] = 1;
        double[] nearest = corners[0];
        double squared = dot(nearest, nearest);
        // In a thin hull a round may gain less than rounding shows, so the rounds are counted, not their gains.
        for (int round = 0; round < ROUNDS_PER_POINT * corners.length; round++) {
            int best = 0;
            for (int k = 1; k < corners.length; k++) {
                if (dot(corners[k], nearest) < dot(corners[best], nearest)) {
                    best = k;
                }
            }
            if (weights[best] > 0
                    || dot(corners[best], nearest) >= dot(nearest, nearest)
                    || squared <= ROUNDING * ROUNDING * dot(corners[best], corners[best])) {
                break;
            }
            weights[best] = Double.MIN_NORMAL;
            descend(corners, weights);
            // Once more from there, which removes the rounding of the long move.
            descend(corners, weights);
            nearest = mix(corners, weights);
            squared = Math.min(squared, dot(nearest, nearest));
        }
        return Math.sqrt(squared);
    }

    /** Moves the weights to the nearest point of their corners' hull, dropping each corner whose weight reaches 0. */
    private static void descend(double[][] corners, double[] weights) {
        int dropped;
        do {
            double[] target = nearestInPlane(corners, weights);
            double step = 1;
            dropped = -1;
            for (int k = 0; k < weights.length; k++) {
                if (target[k] < 0 && weights[k] / (weights[k] - target[k]) <= step) {
                    step = weights[k] / (weights[k] - target[k]);
                    dropped = k;
                }
            }
            for (int k = 0; k < weights.length; k++) {
                weights[k] = k == dropped ? 0 : Math.max(0, weights[k] + step * (target[k] - weights[k]));
            }
        } while (dropped >= 0);
    }

    /** Returns the weights, of sum 1 and any sign, of the point nearest the origin in the plane of the used corners. */
    private static double[] nearestInPlane(double[][] corners, double[] used) {
        int count = corners.length;
        int base = 0;
        while (base < count - 1 && used[base] == 0) {
            base++;
        }
        double[] point = mix(corners, used);
        double[] weights = used;
        // Gram-Schmidt on the edges from the base; each axis carries the weights of the corners that make it.
        double[][] axes = new double[count][];
        double[][] recipes = new double[count][];
        int rank = 0;
        for (int k = base + 1; k < count; k++) {
            if (used[k] == 0) {
                continue;
            }
            double[] axis = Vectors.minus(corners[k], corners[base]);
            double edge = dot(axis, axis);
            double[] recipe = new double[count];
            recipe[k] = 1;
            recipe[base] = -1;
            for (int j = 0; j < rank; j++) {
                double share = -dot(axis, axes[j]) / dot(axes[j], axes[j]);
                axis = Vectors.plus(axis, share, axes[j]);
                recipe = Vectors.plus(recipe, share, recipes[j]);
            }
            if (dot(axis, axis) > ROUNDING * ROUNDING * edge) {
                double move = -dot(point, axis) / dot(axis, axis);
                point = Vectors.plus(point, move, axis);
                weights = Vectors.plus(weights, move, recipe);
                axes[rank] = axis;
                recipes[rank++] = recipe;
            }
        }
        return weights;
    }

    private static double[] mix(double[][] corners, double[] weights) {
        double[] point = new double[corners[0].length];
        double sum = 0;
        for (int k = 0; k < corners.length; k++) {
            if (weights[k] > 0) {
                point = Vectors.plus(point, weights[k], corners[k]);
                sum += weights[k];
            }
        }
        return Vectors.times(point, 1 / sum);
    }

    private static double toSegment(double[] from, double[] to, double[] state) {
        double along = 0;
        double length = 0;
        for (int p = 0; p < state.length; p++) {
            along += (state[p] - from[p]) * (to[p] - from[p]);
            length += (to[p] - from[p]) * (to[p] - from[p]);
        }
        double share = along <= 0 ? 0 : along >= length ? 1 : along / length;
        double squared = 0;
        for (int p = 0; p < state.length; p++) {
            double miss = from[p] + share * (to[p] - from[p]) - state[p];
            squared += miss * miss;
        }
        return Math.sqrt(squared);
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int p = 0; p < one.length; p++) {
            sum += one[p] * other[p];
        }
        return sum;
    }
}
