package org.hubwright.core.model;

import java.util.ArrayList;
import java.util.List;

/**
 * A point of a network, with supplies, demands and storages of the network's carrier.
 *
 * @param name its name, unique within its network
 * @param components what it holds
 * @param minPressure the lowest pressure in a gas network
 * @param maxPressure the highest pressure in a gas network
 */
public record Node(String name, List<Component> components, Profile minPressure, Profile maxPressure) {
    /** Copies the collections. */
    public Node {
        components = List.copyOf(components);
    }

    /** Starts an empty node; in a gas network it also needs a highest pressure. */
    public static Builder builder(String name) {
        return new Builder(new Node(name, List.of(), Profile.ZERO, Profile.UNLIMITED));
    }

    /** Starts a builder with these values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Builds a {@link Node}, whose description says what each value means. */
    public static final class Builder {
        private String name;
        private List<Component> components;
        private Profile minPressure;
        private Profile maxPressure;

        private Builder(Node source) {
            name = source.name;
            components = new ArrayList<>(source.components);
            minPressure = source.minPressure;
            maxPressure = source.maxPressure;
        }

        /** Sets {@link Node#name()}. */
        public Builder name(String value) {
            name = value;
            return this;
        }

        /** Sets {@link Node#components()}. */
        public Builder components(List<Component> value) {
            components = new ArrayList<>(value);
            return this;
        }

        /** Adds one to {@link Node#components()}. */
        public Builder add(Component value) {
            components.add(value);
            return this;
        }

        /** Sets {@link Node#minPressure()}. */
        public Builder minPressure(Profile value) {
            minPressure = value;
            return this;
        }

        /** Sets {@link Node#minPressure()} to one number. */
        public Builder minPressure(double value) {
            return minPressure(Profile.of(value));
        }

        /** Sets {@link Node#maxPressure()}. */
        public Builder maxPressure(Profile value) {
            maxPressure = value;
            return this;
        }

        /** Sets {@link Node#maxPressure()} to one number. */
        public Builder maxPressure(double value) {
            return maxPressure(Profile.of(value));
        }

        /** Returns the node. */
        public Node build() {
            return new Node(name, components, minPressure, maxPressure);
        }
    }
}
