package org.hubwright.io.internal.yaml.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubwright.core.internal.StudyRules;
import org.hubwright.core.model.Objective;
import org.hubwright.core.study.Distribution;
import org.hubwright.core.study.StudyDesign;
import org.hubwright.io.internal.yaml.field.Field;

/** Reads the grid, sample, front or outages of a study. A wrong value is reported, and a valid one stands in. */
final class DesignReader {
    /** How many values of each key path are tried before any run. */
    static final int PROBES = 3;

    private final Map<Field, List<String>> probes = new LinkedHashMap<>();

    private enum Shape {
        UNIFORM,
        NORMAL,
        TRIANGULAR
    }

    /** Returns the first, middle and last value of each key path that is varied. */
    Map<Field, List<String>> probes() {
        return probes;
    }

    StudyDesign read(Field field) {
        return switch (field.key()) {
            case "grid" -> grid(field);
            case "sample" -> sample(StudyValues.allow(field, "runs seed values"));
            case "pareto" -> pareto(StudyValues.allow(field, "points against"));
            default -> outages(StudyValues.allow(field, "of unserved_cost"));
        };
    }

    private StudyDesign grid(Field field) {
        Map<String, List<String>> axes = new LinkedHashMap<>();
        for (Field axis : field.entries()) {
            List<String> values = axis.isMap() ? range(axis) : list(axis, "a list of values, or {from, to, count}");
            note(axis, values);
            axes.put(axis.key(), values.isEmpty() && axis.isMap() ? List.of("") : values);
        }
        return new StudyDesign.Grid(axes);
    }

    private static List<String> list(Field field, String expected) {
        if (!field.isList()) {
            field.expected(expected);
            return List.of();
        }
        return field.oneOrMany().stream().map(StudyValues::yaml).toList();
    }

    private static List<String> range(Field field) {
        StudyValues.allow(field, "from to count unit");
        double from = StudyValues.number(field.get("from").required("give the first value"), Double.NaN);
        double to = StudyValues.number(field.get("to").required("give the last value"), Double.NaN);
        Field counted = field.get("count").required("give the number of values");
        long count = StudyValues.whole(counted, 2);
        if (count < 2 || count > StudyRules.MOST_RUNS) {
            counted.expected("from 2 to " + StudyRules.MOST_RUNS);
            return List.of();
        }
        String unit = field.get("unit").text("");
        List<String> values = new ArrayList<>();
        for (int index = 0; !Double.isNaN(from + to) && index < count; index++) {
            // In decimals, so that -0.1 to 0.2 passes through 0 exactly.
            BigDecimal sum = BigDecimal.valueOf(from)
                    .multiply(BigDecimal.valueOf(count - 1 - index))
                    .add(BigDecimal.valueOf(to).multiply(BigDecimal.valueOf(index)));
            values.add(text(sum.divide(BigDecimal.valueOf(count - 1), new MathContext(12)), unit));
        }
        return values;
    }

    private StudyDesign sample(Field field) {
        Map<String, Distribution> values = new LinkedHashMap<>();
        for (Field entry : field.get("values")
                .required("map each key path to what it is drawn from")
                .entries()) {
            if (entry.isMap()) {
                values.put(entry.key(), distribution(entry));
            } else {
                List<String> choices = list(entry, "a list to choose from, or a range such as {min: 0, max: 1}");
                note(entry, choices);
                values.put(entry.key(), new Distribution.Choice(choices));
            }
        }
        int runs = count(field.get("runs").required("give the number of runs"), 1);
        return new StudyDesign.Sample(runs, StudyValues.whole(field.get("seed"), 1), values);
    }

    private Distribution distribution(Field field) {
        Shape shape = field.get("distribution")
                .choice(
                        Shape.values(),
                        field.get("mean").isGiven()
                                ? Shape.NORMAL
                                : field.get("mode").isGiven() ? Shape.TRIANGULAR : Shape.UNIFORM);
        String unit = field.get("unit").text("");
        Distribution read;
        double typical;
        if (shape == Shape.NORMAL) {
            StudyValues.allow(field, "distribution mean deviation min max unit");
            typical = needed(field, "mean");
            double min = StudyValues.number(field.get("min"), Double.NEGATIVE_INFINITY);
            double max = StudyValues.number(field.get("max"), Double.POSITIVE_INFINITY);
            read = new Distribution.Normal(typical, needed(field, "deviation"), min, max, unit);
        } else if (shape == Shape.TRIANGULAR) {
            StudyValues.allow(field, "distribution min mode max unit");
            typical = needed(field, "mode");
            read = new Distribution.Triangular(needed(field, "min"), typical, needed(field, "max"), unit);
        } else {
            StudyValues.allow(field, "distribution min max unit");
            Distribution.Uniform range = new Distribution.Uniform(needed(field, "min"), needed(field, "max"), unit);
            typical = range.min() / 2 + range.max() / 2;
            read = range;
        }
        note(field, Double.isNaN(typical) ? List.of() : List.of(text(BigDecimal.valueOf(typical), unit)));
        return read;
    }

    /** Returns a number of a distribution. Without it, nothing more is said of the distribution as a whole. */
    private static double needed(Field distribution, String key) {
        double number = StudyValues.number(distribution.get(key).required("give a number"), Double.NaN);
        if (Double.isNaN(number)) {
            distribution.skip();
        }
        return number;
    }

    private static StudyDesign pareto(Field field) {
        Objective[] totals = {Objective.EMISSIONS, Objective.PRIMARY_ENERGY};
        return new StudyDesign.Pareto(
                count(field.get("points"), 11), field.get("against").choice(totals, totals[0]));
    }

    private static StudyDesign outages(Field field) {
        Set<StudyDesign.Outages.Kind> kinds = EnumSet.noneOf(StudyDesign.Outages.Kind.class);
        field.get("of")
                .oneOrMany()
                .forEach(item ->
                        kinds.add(item.choice(StudyDesign.Outages.Kind.values(), StudyDesign.Outages.Kind.CONVERTERS)));
        Field cost = field.get("unserved_cost");
        return new StudyDesign.Outages(
                field.get("of").isGiven()
                        ? kinds
                        : Set.of(StudyDesign.Outages.Kind.LINES, StudyDesign.Outages.Kind.CONVERTERS),
                cost.isGiven() ? Double.valueOf(StudyValues.number(cost, 1)) : null);
    }

    private static int count(Field field, int fallback) {
        long count = StudyValues.whole(field, fallback);
        if (count != (int) count) {
            field.expected("at most " + StudyRules.MOST_RUNS);
        }
        return (int) count;
    }

    private void note(Field varied, List<String> values) {
        if (!values.isEmpty()) {
            probes.put(varied, List.of(values.get(0), values.get(values.size() / 2), values.get(values.size() - 1)));
        }
    }

    private static String text(BigDecimal number, String unit) {
        return (number.stripTrailingZeros().toPlainString() + " " + unit).strip();
    }
}
