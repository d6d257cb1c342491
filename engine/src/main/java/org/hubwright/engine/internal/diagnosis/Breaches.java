package org.hubwright.engine.internal.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hubwright.core.internal.Numbers;
import org.hubwright.core.model.Series;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Finding;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.Slack;

/** Puts the slacks that an elastic model's point uses into words: what, where, when, by how much and why. */
final class Breaches {
    /** The least slack, in the solver's units, that is more than its tolerance. */
    private static final double NOTICEABLE = 5e-8;

    private Breaches() {}

    static List<Finding> at(Assembly model, double[] point) {
        Causes causes = new Causes(model, point);
        List<Finding> findings = new ArrayList<>();
        for (Slack slack : model.slacks()) {
            boolean total = slack.subject().measure() == Slack.Measure.TOTAL;
            double[] amounts = new double[total ? 1 : model.size()];
            int worst = 0;
            for (int index = 0; index < amounts.length; index++) {
                boolean used = point[slack.amount().column(0, index)] > NOTICEABLE;
                amounts[index] = used ? slack.amount().valueAt(index, point) : 0;
                worst = amounts[index] > amounts[worst] * (1 + 1e-9) ? index : worst;
            }
            if (amounts[worst] > 0) {
                String message = what(model, slack.subject(), amounts[worst])
                        + (total ? "" : when(model, slack.subject(), amounts, worst))
                        + causes.of(slack, worst);
                Series series = total ? Series.of() : Series.of(amounts);
                String unit = unit(model, slack.subject());
                findings.add(new Finding(slack.rule().kind(), slack.subject().owner(), series, unit, message));
            }
        }
        return findings;
    }

    private static String unit(Assembly model, Slack.Subject subject) {
        String power = model.input().units().power().symbol();
        return switch (subject.measure()) {
            case POWER -> power;
            case ENERGY -> power + "h";
            case KELVIN -> "K";
            case PLAIN, TOTAL -> "";
        };
    }

    private static String what(Assembly model, Slack.Subject subject, double amount) {
        String unit = unit(model, subject);
        int gap = subject.text().lastIndexOf("%s");
        return subject.text().substring(0, gap)
                + Numbers.brief(amount)
                + (unit.isEmpty() ? "" : " " + unit)
                + subject.text().substring(gap + 2);
    }

    private static String when(Assembly model, Slack.Subject subject, double[] amounts, int worst) {
        Timeline timeline = model.timeline();
        int[] steps = IntStream.range(0, amounts.length)
                .filter(index -> amounts[index] > 0)
                .toArray();
        String text = " in " + timeline.describe(worst);
        if (steps.length > 1) {
            text += ", the worst of " + steps.length + " steps from " + timeline.describe(steps[0]) + " on";
            if (subject.measure() == Slack.Measure.POWER) {
                double energy = Arrays.stream(amounts).sum() * timeline.hours();
                text += " (" + Numbers.brief(energy) + " "
                        + model.input().units().power().symbol() + "h in all)";
            }
        }
        return text;
    }
}
