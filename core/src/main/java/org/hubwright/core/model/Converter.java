package org.hubwright.core.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A device that turns carriers into others, by efficiencies or along operating points.
 *
 * @param name its name, unique within its hub or node
 * @param inputs its input ports by carrier
 * @param outputs its output ports by carrier
 * @param adjustable the sides on which the carriers may be mixed freely
 * @param shape how it may run between its ports' points
 * @param commitment how it may be switched, if it can be off
 * @param available 1 or 0 in each step; at 0 it is off and all its flows are 0, whatever its minimum or its state
 *     before the first step
 * @param excludes the converters that never have a flow in a step in which this one has
 * @param demandResponse whether the matrix analysis counts it on the demand side
 * @param invest what building it costs, if it is a candidate; the component then describes one unit
 */
public record Converter(
        String name,
        Map<String, Port> inputs,
        Map<String, Port> outputs,
        Adjustable adjustable,
        Shape shape,
        @Nullable Commitment commitment,
        Profile available,
        List<String> excludes,
        boolean demandResponse,
        @Nullable Investment invest)
        implements Component {
    /** Copies the collections. */
    public Converter {
        inputs = Collections.unmodifiableMap(new LinkedHashMap<>(inputs));
        outputs = Collections.unmodifiableMap(new LinkedHashMap<>(outputs));
        excludes = List.copyOf(excludes);
    }

    /** The sides of a converter on which flows add up to its throughput, instead of each being in proportion to it. */
    public enum Adjustable {
        /** All flows are in fixed proportion. */
        NONE,
        /** The inputs substitute for one another. */
        IN,
        /** The outputs substitute for one another. */
        OUT,
        /** Both do. */
        BOTH;

        /** Returns whether the flows on a side substitute for one another. */
        public boolean on(Side side) {
            return this == BOTH || this == (side == Side.IN ? IN : OUT);
        }
    }

    /** Where a converter with operating points may run. */
    public enum Shape {
        /** On the line between two neighbouring points. */
        CURVE,
        /** Anywhere in the points' convex hull. */
        REGION
    }

    /** Returns the ports of one side by carrier. */
    public Map<String, Port> ports(Side side) {
        return side == Side.IN ? inputs : outputs;
    }

    /** Returns the number of operating points, which is 0 for a converter described by efficiencies. */
    public int pointCount() {
        int count = 0;
        for (Side side : Side.values()) {
            for (Port port : ports(side).values()) {
                count = Math.max(count, port.points().size());
            }
        }
        return count;
    }

    /** Starts a converter without ports that is always available and on, with its flows in fixed proportion. */
    public static Builder builder(String name) {
        return new Builder(new Converter(
                name, Map.of(), Map.of(), Adjustable.NONE, Shape.CURVE, null, Profile.ONE, List.of(), false, null));
    }

    /** Starts a builder with these values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Builds a {@link Converter}, whose description says what each value means. */
    public static final class Builder {
        private String name;
        private Map<String, Port> inputs;
        private Map<String, Port> outputs;
        private Adjustable adjustable;
        private Shape shape;
        private @Nullable Commitment commitment;
        private Profile available;
        private List<String> excludes;
        private boolean demandResponse;
        private @Nullable Investment invest;

        private Builder(Converter source) {
            name = source.name;
            inputs = new LinkedHashMap<>(source.inputs);
            outputs = new LinkedHashMap<>(source.outputs);
            adjustable = source.adjustable;
            shape = source.shape;
            commitment = source.commitment;
            available = source.available;
            excludes = source.excludes;
            demandResponse = source.demandResponse;
            invest = source.invest;
        }

        /** Sets {@link Converter#name()}. */
        public Builder name(String value) {
            name = value;
            return this;
        }

        /** Sets {@link Converter#inputs()}. */
        public Builder inputs(Map<String, Port> value) {
            inputs = new LinkedHashMap<>(value);
            return this;
        }

        /** Adds one to {@link Converter#inputs()}. */
        public Builder input(String carrier, Port port) {
            inputs.put(carrier, port);
            return this;
        }

        /** Sets {@link Converter#outputs()}. */
        public Builder outputs(Map<String, Port> value) {
            outputs = new LinkedHashMap<>(value);
            return this;
        }

        /** Adds one to {@link Converter#outputs()}. */
        public Builder output(String carrier, Port port) {
            outputs.put(carrier, port);
            return this;
        }

        /** Sets {@link Converter#adjustable()}. */
        public Builder adjustable(Adjustable value) {
            adjustable = value;
            return this;
        }

        /** Sets {@link Converter#shape()}. */
        public Builder shape(Shape value) {
            shape = value;
            return this;
        }

        /** Sets {@link Converter#commitment()}. */
        public Builder commitment(@Nullable Commitment value) {
            commitment = value;
            return this;
        }

        /** Sets {@link Converter#available()}. */
        public Builder available(Profile value) {
            available = value;
            return this;
        }

        /** Sets {@link Converter#available()} to one number. */
        public Builder available(double value) {
            return available(Profile.of(value));
        }

        /** Sets {@link Converter#excludes()}. */
        public Builder excludes(List<String> value) {
            excludes = value;
            return this;
        }

        /** Sets {@link Converter#demandResponse()}. */
        public Builder demandResponse(boolean value) {
            demandResponse = value;
            return this;
        }

        /** Sets {@link Converter#invest()}. */
        public Builder invest(@Nullable Investment value) {
            invest = value;
            return this;
        }

        /** Returns the converter. */
        public Converter build() {
            return new Converter(
                    name, inputs, outputs, adjustable, shape, commitment, available, excludes, demandResponse, invest);
        }
    }
}
