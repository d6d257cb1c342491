package org.hubwright.core.model;

import java.util.ArrayList;
import java.util.List;

/**
 * Nodes and lines that move one carrier.
 *
 * @param name its name
 * @param carrier what it moves
 * @param physics the law of its lines' flows
 * @param nodes its nodes
 * @param lines its lines
 * @param tolerance gas: how far a line's flow may be from its equation, as a share of the largest flow that its
 *     pressure limits and its max allow
 */
public record Network(
        String name, String carrier, Physics physics, List<Node> nodes, List<Line> lines, double tolerance) {
    /** The tolerance of a network that sets none. */
    public static final double DEFAULT_TOLERANCE = 5e-4;

    /** Copies the collections. */
    public Network {
        nodes = List.copyOf(nodes);
        lines = List.copyOf(lines);
    }

    /** The law of a network's flows. */
    public enum Physics {
        /** Any flow within the limits, less a share that is lost. */
        TRANSPORT,
        /** Flow = (angle difference - shift) ÷ reactance. */
        DC,
        /** Flow = k × sign × √|difference of squared pressures|. */
        GAS
    }

    /** Starts an empty transport network with the default tolerance. */
    public static Builder builder(String name, String carrier) {
        return new Builder(new Network(name, carrier, Physics.TRANSPORT, List.of(), List.of(), DEFAULT_TOLERANCE));
    }

    /** Starts a builder with these values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Builds a {@link Network}, whose description says what each value means. */
    public static final class Builder {
        private String name;
        private String carrier;
        private Physics physics;
        private List<Node> nodes;
        private List<Line> lines;
        private double tolerance;

        private Builder(Network source) {
            name = source.name;
            carrier = source.carrier;
            physics = source.physics;
            nodes = new ArrayList<>(source.nodes);
            lines = new ArrayList<>(source.lines);
            tolerance = source.tolerance;
        }

        /** Sets {@link Network#name()}. */
        public Builder name(String value) {
            name = value;
            return this;
        }

        /** Sets {@link Network#carrier()}. */
        public Builder carrier(String value) {
            carrier = value;
            return this;
        }

        /** Sets {@link Network#physics()}. */
        public Builder physics(Physics value) {
            physics = value;
            return this;
        }

        /** Sets {@link Network#nodes()}. */
        public Builder nodes(List<Node> value) {
            nodes = new ArrayList<>(value);
            return this;
        }

        /** Adds one to {@link Network#nodes()}. */
        public Builder node(Node value) {
            nodes.add(value);
            return this;
        }

        /** Sets {@link Network#lines()}. */
        public Builder lines(List<Line> value) {
            lines = new ArrayList<>(value);
            return this;
        }

        /** Adds one to {@link Network#lines()}. */
        public Builder line(Line value) {
            lines.add(value);
            return this;
        }

        /** Sets {@link Network#tolerance()}. */
        public Builder tolerance(double value) {
            tolerance = value;
            return this;
        }

        /** Returns the network. */
        public Network build() {
            return new Network(name, carrier, physics, nodes, lines, tolerance);
        }
    }
}
