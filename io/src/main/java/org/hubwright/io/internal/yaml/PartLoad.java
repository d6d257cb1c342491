package org.hubwright.io.internal.yaml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hubwright.core.internal.Numbers;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.io.internal.text.Excerpts;
import org.hubwright.io.internal.yaml.field.Amounts;
import org.hubwright.io.internal.yaml.field.Dimension;
import org.hubwright.io.internal.yaml.field.Field;
import org.hubwright.io.internal.yaml.field.Section;
import org.jspecify.annotations.Nullable;

/**
 * Turns a data sheet's efficiencies against load into operating points. At each load, the rated port's flow is load ×
 * rated, and each output is its efficiency × the input.
 */
final class PartLoad {
    private final Amounts amounts;
    private final Field converter;
    private final Field field;

    PartLoad(Amounts amounts, Field converter) {
        this.amounts = amounts;
        this.converter = converter;
        this.field = converter.get("part_load").as(Section.PART_LOAD);
    }

    void addPoints(Map<String, Port> inputs, Map<String, Port> outputs) {
        if (!tryPoints(inputs, outputs)) {
            converter.get("shape").skip();
        }
    }

    private boolean tryPoints(Map<String, Port> inputs, Map<String, Port> outputs) {
        if (inputs.isEmpty() || outputs.isEmpty() || !arePortsBare(inputs, outputs)) {
            return false;
        }
        String input = inputs.keySet().iterator().next();
        String of = ratedCarrier(input, outputs.keySet());
        double[] loads = loads();
        Map<String, double[]> efficiencies = efficiencies(outputs.keySet(), loads);
        Port ratedPort = of == null ? null : outputs.getOrDefault(of, inputs.get(input));
        Double rated = ratedPort == null ? null : rated(ratedPort);
        if (loads == null || rated == null || efficiencies.size() < outputs.size()) {
            return false;
        }
        double[] divisors = efficiencies.get(of);
        List<Double> taken = new ArrayList<>();
        for (int k = 0; k < loads.length; k++) {
            if (divisors != null && divisors[k] == 0 && loads[k] > 0) {
                field.get("efficiency")
                        .fail("is 0 for " + of + " at the load " + Numbers.brief(loads[k])
                                + ", which no input could give; raise it");
                return false;
            }
            taken.add(loads[k] == 0 ? 0 : loads[k] * rated / (divisors == null ? 1 : divisors[k]));
        }
        setPoints(inputs, input, taken);
        for (Map.Entry<String, double[]> output : efficiencies.entrySet()) {
            List<Double> given = new ArrayList<>();
            for (int k = 0; k < loads.length; k++) {
                given.add(output.getKey().equals(of) ? loads[k] * rated : taken.get(k) * output.getValue()[k]);
            }
            setPoints(outputs, output.getKey(), given);
        }
        return true;
    }

    private boolean arePortsBare(Map<String, Port> inputs, Map<String, Port> outputs) {
        if (inputs.size() > 1) {
            field.fail("needs a converter with one input; for several, give points on every port");
            return false;
        }
        List<Port> ports = new ArrayList<>(inputs.values());
        ports.addAll(outputs.values());
        for (Port port : ports) {
            if (!port.points().isEmpty() || !Profile.is(port.efficiency(), 1)) {
                field.fail(
                        "replaces the ports' points and efficiencies; remove those, as in 'out: [electricity, heat]'");
                return false;
            }
        }
        return true;
    }

    private @Nullable String ratedCarrier(String input, Set<String> outputs) {
        Field of = field.get("of");
        if (!of.isGiven() && outputs.size() == 1) {
            return outputs.iterator().next();
        }
        List<String> carriers = new ArrayList<>(outputs);
        carriers.add(input);
        String name = of.required("name the carrier whose flow the load measures: " + String.join(", ", carriers))
                .text();
        if (name != null && !carriers.contains(name)) {
            of.fail("the converter has no port " + Excerpts.quote(name) + "; " + of.hint(name, carriers));
            return null;
        }
        return name;
    }

    private @Nullable Double rated(Port port) {
        Field given = field.get("rated");
        if (!given.isGiven()
                && port.max() instanceof Profile.Constant max
                && max.value() > 0
                && Double.isFinite(max.value())) {
            return max.value();
        }
        Double rated = amounts.optional(given.required("give the flow at full load"), Dimension.POWER);
        if (rated != null && !(rated > 0 && Double.isFinite(rated))) {
            given.expected("a finite flow of more than 0");
            return null;
        }
        return rated;
    }

    private double @Nullable [] loads() {
        Field given = field.get("load").required("list the loads, as in [30%, 50%, 100%]");
        double[] loads = amounts.list(given, Dimension.FACTOR);
        if (loads != null && loads.length == 0) {
            given.fail("is empty; list the loads, as in [30%, 50%, 100%]");
            return null;
        }
        for (int k = 0; loads != null && k < loads.length; k++) {
            if (!(loads[k] >= 0 && loads[k] <= 2)) {
                given.item(k).expected("a share of the rated flow, from 0 to 2; write 50% or 0.5");
                return null;
            }
            if (k > 0 && (loads[k] - loads[k - 1]) * (loads[1] - loads[0]) <= 0) {
                given.item(k).fail("is out of order; list each load once, rising or falling");
                return null;
            }
        }
        return loads;
    }

    /** Returns the efficiencies of each output for which they are sound. */
    private Map<String, double[]> efficiencies(Set<String> outputs, double @Nullable [] loads) {
        Field given = field.get("efficiency").required("list the efficiency at each load");
        Map<String, double[]> efficiencies = new LinkedHashMap<>();
        if (given.isGiven() && !given.isMap() && outputs.size() > 1) {
            given.expected("a list for each output, as in {" + String.join(": […], ", outputs) + ": […]}");
            return efficiencies;
        }
        for (Field entry : given.isMap() ? given.entries() : List.<Field>of()) {
            if (!outputs.contains(entry.key())) {
                entry.fail("the converter has no such output; " + entry.hint(entry.key(), outputs));
                return efficiencies;
            }
        }
        for (String output : outputs) {
            Field list = given.isMap() ? given.get(output).required("list its efficiency at each load") : given;
            double[] values = amounts.list(list, Dimension.FACTOR);
            if (values != null && loads != null && isSound(list, values, loads.length)) {
                efficiencies.put(output, values);
            }
        }
        return efficiencies;
    }

    private static boolean isSound(Field list, double[] values, int loads) {
        if (values.length != loads) {
            list.fail("has " + values.length + " values for " + loads + " loads; give one for each load");
            return false;
        }
        for (int k = 0; k < loads; k++) {
            if (!(values[k] >= 0 && values[k] < 30)) {
                list.item(k).expected("a factor from 0 to 30; write 90% or 0.9");
                return false;
            }
        }
        return true;
    }

    private static void setPoints(Map<String, Port> ports, String carrier, List<Double> points) {
        ports.put(
                carrier,
                Objects.requireNonNull(ports.get(carrier)).toBuilder()
                        .points(points)
                        .build());
    }
}
