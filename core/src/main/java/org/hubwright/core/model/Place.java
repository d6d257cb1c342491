package org.hubwright.core.model;

/**
 * Where something is: in a hub, at a node, or, for a line, in a network.
 *
 * @param kind which of the three
 * @param name the hub's or network's name
 * @param node the node's name; empty for the other kinds
 */
public record Place(Kind kind, String name, String node) {
    /** The kinds of place. */
    public enum Kind {
        /** A hub. */
        HUB,
        /** A network's node. */
        NODE,
        /** A network as a whole. */
        NETWORK
    }

    /** Returns a hub's place. */
    public static Place hub(String name) {
        return new Place(Kind.HUB, name, "");
    }

    /** Returns a node's place. */
    public static Place node(String network, String node) {
        return new Place(Kind.NODE, network, node);
    }

    /** Returns the place of a network's lines. */
    public static Place network(String name) {
        return new Place(Kind.NETWORK, name, "");
    }

    /** Returns {@code hub}, {@code network.node} or {@code network}, as result columns begin. */
    @Override
    public String toString() {
        return kind == Kind.NODE ? name + "." + node : name;
    }
}
