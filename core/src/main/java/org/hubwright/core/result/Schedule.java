package org.hubwright.core.result;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubwright.core.internal.Spelling;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Timeline;
import org.jspecify.annotations.Nullable;

/** The value of every decision of a case. Arrays over time follow {@link Timeline}, and are returned as copies. Asking for one that is not there is an {@link IllegalArgumentException}. */
public final class Schedule {
    private final Map<Key, double[]> arrays;

    private Schedule(Map<Key, double[]> arrays) {
        this.arrays = arrays;
    }

    /** Starts an empty schedule. */
    public static Builder builder() {
        return new Builder(new LinkedHashMap<>());
    }

    /** Starts a schedule with these arrays. */
    public Builder toBuilder() {
        return new Builder(new LinkedHashMap<>(arrays));
    }

    /** Returns the keys of all arrays, in the order in which they were put. */
    public Set<Key> keys() {
        return Collections.unmodifiableSet(arrays.keySet());
    }

    /** Returns whether there is an array under a key. */
    public boolean has(Key key) {
        return arrays.containsKey(key);
    }

    /**
     * Returns the array under a key.
     *
     * @throws IllegalArgumentException if there is none
     */
    public double[] get(Key key) {
        double[] values = arrays.get(key);
        if (values == null) {
            List<String> others = arrays.keySet().stream()
                    .filter(other -> other.quantity() == key.quantity())
                    .map(Key::column)
                    .toList();
            throw new IllegalArgumentException("the schedule has no " + key.quantity() + " for " + key.column() + "; "
                    + Spelling.hint(key.column(), others));
        }
        return values.clone();
    }

    /** Returns the flow of a carrier out of a hub's component. */
    public double[] output(String hub, String component, String carrier) {
        return get(Key.flow(Place.hub(hub), new Terminal(component, Side.OUT, carrier)));
    }

    /** Returns the flow of a carrier into a hub's component. */
    public double[] input(String hub, String component, String carrier) {
        return get(Key.flow(Place.hub(hub), new Terminal(component, Side.IN, carrier)));
    }

    /** Returns the level or temperature of a hub's storage, building or pipe at each step's end. */
    public double[] level(String hub, String component) {
        return get(Key.of(Quantity.LEVEL, Place.hub(hub), component));
    }

    /** Returns the marginal price at a hub's demand. */
    public double[] price(String hub, String demand) {
        return get(Key.of(Quantity.PRICE, Place.hub(hub), demand));
    }

    /** Returns the number built of a hub's candidate. */
    public double units(String hub, String component) {
        return get(Key.of(Quantity.UNITS, Place.hub(hub), component))[0];
    }

    /** Returns the number built of every candidate, by its {@linkplain Key#column() column}. */
    public Map<String, Double> units() {
        Map<String, Double> units = new LinkedHashMap<>();
        for (Map.Entry<Key, double[]> array : arrays.entrySet()) {
            if (array.getKey().quantity() == Quantity.UNITS && array.getValue().length == 1) {
                units.put(array.getKey().column(), array.getValue()[0]);
            }
        }
        return Collections.unmodifiableMap(units);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Schedule schedule
                && keys().equals(schedule.keys())
                && keys().stream().allMatch(key -> Arrays.equals(arrays.get(key), schedule.arrays.get(key)));
    }

    @Override
    public int hashCode() {
        return keys().hashCode();
    }

    @Override
    public String toString() {
        return "Schedule[" + arrays.size() + " arrays]";
    }

    /** Collects the arrays of a {@link Schedule}. */
    public static final class Builder {
        private final Map<Key, double[]> arrays;

        private Builder(Map<Key, double[]> arrays) {
            this.arrays = arrays;
        }

        /** Puts a copy of the values under a key, in place of any before. */
        public Builder put(Key key, double... values) {
            arrays.put(key, values.clone());
            return this;
        }

        /** Removes the array under a key. */
        public Builder remove(Key key) {
            arrays.remove(key);
            return this;
        }

        /** Returns the schedule. */
        public Schedule build() {
            return new Schedule(new LinkedHashMap<>(arrays));
        }
    }
}
