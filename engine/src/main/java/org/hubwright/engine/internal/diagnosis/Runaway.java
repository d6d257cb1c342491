package org.hubwright.engine.internal.diagnosis;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hubwright.core.result.Finding;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.formulation.internal.model.Assembly;

/** Names the flows and sizes that grow along a direction of unbounded descent. */
public final class Runaway {
    private static final Set<Quantity> NAMED = EnumSet.of(Quantity.IN, Quantity.OUT, Quantity.LINE, Quantity.UNITS);

    private Runaway() {}

    public static List<Finding> explain(Assembly model, double[] ray) {
        List<Finding> findings = new ArrayList<>();
        model.readout().expressions().forEach((key, expression) -> {
            if (ray.length == 0 || !NAMED.contains(key.quantity())) {
                return;
            }
            IntStream.range(0, model.size())
                    .filter(index -> Math.abs(expression.changeAt(index, ray)) > 1e-3 * model.negligibleFlow())
                    .findFirst()
                    .ifPresent(index ->
                            findings.add(Finding.of(Finding.Kind.RUNAWAY, key.column(), message(model, key, index))));
        });
        String advice = "the " + model.input().objective().key() + " falls without limit"
                + (findings.isEmpty()
                        ? "; the formulation auto names the flows"
                        : " as these grow: give one of them a max, or check the prices");
        findings.add(Finding.of(Finding.Kind.RUNAWAY, model.input().name(), advice));
        return findings;
    }

    private static String message(Assembly model, Key key, int index) {
        String owner = key.place() + "." + key.name();
        String when = " in " + model.timeline().describe(index);
        return switch (key.quantity()) {
            case UNITS -> owner + " can be built without limit";
            case LINE -> owner + " can carry ever more" + when;
            case IN -> owner + " can take ever more " + key.carrier() + when;
            default -> owner + " can give ever more " + key.carrier() + when;
        };
    }
}
