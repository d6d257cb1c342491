package org.hubwright.io.internal.foreign.common;

import java.lang.reflect.RecordComponent;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hubwright.core.internal.Components;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.TimeAxis;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.core.validation.Problem;
import org.jspecify.annotations.Nullable;

/** The reasons why a format cannot hold a case. */
public final class Refusals {
    private static final int MOST_LISTED = 20;

    private final String format;
    private final Set<Problem> problems = new LinkedHashSet<>();

    /** Starts the list of a format, named by its extension. */
    public Refusals(String format) {
        this.format = format;
    }

    /** Records that the format cannot hold something at a path of the case. */
    public void add(List<String> path, String what) {
        problems.add(Problem.at(path, "the " + format + " format cannot hold " + what));
    }

    /**
     * Records each value in which a record differs from what a reader would make of its written form. So a writer
     * lists what it holds, and a value that it does not know is refused.
     */
    public void unlessEqual(List<String> path, Record given, Record held) {
        List<String> differences = new ArrayList<>();
        collect("", given, held, differences);
        if (!differences.isEmpty()) {
            add(path, "this " + String.join(", ", differences));
        }
    }

    /** Refuses what no foreign format holds: scenarios, a weight, another objective, and limits on totals. */
    public void unlessPlainDispatch(Case input) {
        TimeAxis time = input.time();
        // Dates and the terms of finance change no optimum here: investments are refused with their components.
        Case held = Case.builder(time.toBuilder()
                        .weight(1)
                        .step(Duration.ofMillis(time.step().toMillis()))
                        .build())
                .name(input.name())
                .units(input.units())
                .series(input.series())
                .finance(input.finance())
                .hubs(input.hubs())
                .networks(input.networks())
                .build();
        unlessEqual(List.of(), input, held);
    }

    /** Throws the reasons, if there are any. */
    public void throwIfAny() {
        if (!problems.isEmpty()) {
            List<Problem> listed =
                    new ArrayList<>(problems.stream().limit(MOST_LISTED).toList());
            int more = problems.size() - listed.size();
            listed.add(Problem.at(
                    List.of(),
                    (more > 0 ? "and " + more + " more; " : "") + "write a .yaml or .json file, which holds any case"));
            throw new InvalidInputException(listed);
        }
    }

    /** Returns the path of a component from that of its hub or node. */
    public static List<String> path(List<String> site, Component component) {
        List<String> path = new ArrayList<>(site);
        path.add(Components.section(component));
        path.add(component.name());
        return path;
    }

    private static void collect(String name, @Nullable Object given, @Nullable Object held, List<String> found) {
        if (Objects.equals(given, held)) {
            return;
        }
        String prefix = name.isEmpty() ? "" : name + ".";
        if (given instanceof Record
                && !(given instanceof Profile)
                && given.getClass().isInstance(held)) {
            for (RecordComponent part : given.getClass().getRecordComponents()) {
                try {
                    collect(
                            part.getName().equals("port") ? name : prefix + key(part.getName()),
                            part.getAccessor().invoke(given),
                            part.getAccessor().invoke(held),
                            found);
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException(e);
                }
            }
        } else if (given instanceof Map<?, ?> map
                && held instanceof Map<?, ?> other
                && map.keySet().equals(other.keySet())) {
            map.forEach((key, value) -> collect(prefix + key, value, other.get(key), found));
        } else {
            found.add(name);
        }
    }

    /** Returns the key of a case file for a record's component. */
    private static String key(String component) {
        return switch (component) {
            case "inputs" -> "in";
            case "outputs" -> "out";
            case "end" -> "final";
            default -> component.replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
        };
    }
}
