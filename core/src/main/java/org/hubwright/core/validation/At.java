package org.hubwright.core.validation;

import java.util.ArrayList;
import java.util.List;
import org.hubwright.core.internal.Components;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Place;
import org.jspecify.annotations.Nullable;

/** The keys that lead to a value in a case file. List entries count from 1. */
final class At {
    static final At TOP = new At(null, "");

    private final @Nullable At parent;
    private final String key;

    private At(@Nullable At parent, String key) {
        this.parent = parent;
        this.key = key;
    }

    static At hub(String name) {
        return TOP.in("hubs").in(name);
    }

    static At network(String name) {
        return TOP.in("networks").in(name);
    }

    static At place(Place place) {
        return place.kind() == Place.Kind.HUB
                ? hub(place.name())
                : network(place.name()).in("nodes").in(place.node());
    }

    At in(String child) {
        return new At(this, child);
    }

    At in(Component component) {
        return in(Components.section(component)).in(component.name());
    }

    At entry(int index) {
        return in(Integer.toString(index + 1));
    }

    List<String> keys() {
        if (parent == null) {
            return new ArrayList<>();
        }
        List<String> keys = parent.keys();
        keys.add(key);
        return keys;
    }

    @Override
    public String toString() {
        return String.join(".", keys());
    }
}
