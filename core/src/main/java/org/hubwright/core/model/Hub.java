package org.hubwright.core.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A site that buys, converts, stores and sells energy.
 *
 * @param name its name
 * @param components what it holds
 * @param branches the only branches that exist; null lets every source of a carrier feed every sink of it
 * @param branchRules limits, costs and bans for single branches of a hub that does not list its branches
 */
public record Hub(
        String name, List<Component> components, @Nullable List<Branch> branches, List<Branch> branchRules) {
    /** Copies the collections. */
    public Hub {
        components = List.copyOf(components);
        branches = branches == null ? null : List.copyOf(branches);
        branchRules = List.copyOf(branchRules);
    }

    /** Starts an empty hub in which every source of a carrier may feed every sink of it. */
    public static Builder builder(String name) {
        return new Builder(new Hub(name, List.of(), null, List.of()));
    }

    /** Starts a builder with these values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Builds a {@link Hub}, whose description says what each value means. */
    public static final class Builder {
        private String name;
        private List<Component> components;
        private @Nullable List<Branch> branches;
        private List<Branch> branchRules;

        private Builder(Hub source) {
            name = source.name;
            components = new ArrayList<>(source.components);
            branches = source.branches;
            branchRules = new ArrayList<>(source.branchRules);
        }

        /** Sets {@link Hub#name()}. */
        public Builder name(String value) {
            name = value;
            return this;
        }

        /** Sets {@link Hub#components()}. */
        public Builder components(List<Component> value) {
            components = new ArrayList<>(value);
            return this;
        }

        /** Adds one to {@link Hub#components()}. */
        public Builder add(Component value) {
            components.add(value);
            return this;
        }

        /** Sets {@link Hub#branches()}. */
        public Builder branches(@Nullable List<Branch> value) {
            branches = value;
            return this;
        }

        /** Sets {@link Hub#branchRules()}. */
        public Builder branchRules(List<Branch> value) {
            branchRules = new ArrayList<>(value);
            return this;
        }

        /** Adds one to {@link Hub#branchRules()}. */
        public Builder branchRule(Branch value) {
            branchRules.add(value);
            return this;
        }

        /** Returns the hub. */
        public Hub build() {
            return new Hub(name, components, branches, branchRules);
        }
    }
}
