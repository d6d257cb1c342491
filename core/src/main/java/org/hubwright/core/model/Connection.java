package org.hubwright.core.model;

/**
 * A hub's link to a network node. It has the network's carrier, and never imports and exports in one step.
 *
 * @param name its name, unique within its hub or node
 * @param network the network
 * @param node the node
 * @param direction the way that energy may go, seen from the hub
 * @param port the flow each way; its efficiency is not used, and a two-way connection has no minimum
 */
public record Connection(String name, String network, String node, Direction direction, Port port)
        implements Component {
    /** The way that energy may go, seen from the hub. */
    public enum Direction {
        /** Into the hub. */
        IN,
        /** Out of the hub. */
        OUT,
        /** Either. */
        BOTH
    }

    /** Starts a two-way connection with no limit and no cost. */
    public static Builder builder(String name, String network, String node) {
        return new Builder(new Connection(name, network, node, Direction.BOTH, Port.FREE));
    }

    /** Starts a builder with these values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Builds a {@link Connection}, whose description says what each value means. */
    public static final class Builder {
        private String name;
        private String network;
        private String node;
        private Direction direction;
        private Port port;

        private Builder(Connection source) {
            name = source.name;
            network = source.network;
            node = source.node;
            direction = source.direction;
            port = source.port;
        }

        /** Sets {@link Connection#name()}. */
        public Builder name(String value) {
            name = value;
            return this;
        }

        /** Sets {@link Connection#network()}. */
        public Builder network(String value) {
            network = value;
            return this;
        }

        /** Sets {@link Connection#node()}. */
        public Builder node(String value) {
            node = value;
            return this;
        }

        /** Sets {@link Connection#direction()}. */
        public Builder direction(Direction value) {
            direction = value;
            return this;
        }

        /** Sets {@link Connection#port()}. */
        public Builder port(Port value) {
            port = value;
            return this;
        }

        /** Returns the connection. */
        public Connection build() {
            return new Connection(name, network, node, direction, port);
        }
    }
}
