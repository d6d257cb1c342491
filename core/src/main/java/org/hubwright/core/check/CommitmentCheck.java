package org.hubwright.core.check;

import java.time.Duration;
import org.hubwright.core.model.Commitment;
import org.hubwright.core.model.TimeAxis;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Totals;

/** When one unit may be on, and what starting and running it cost. */
final class CommitmentCheck {
    private CommitmentCheck() {}

    /** Checks and books the unit's states, and returns them as exactly 0 or 1. */
    static double[] check(Part part, Commitment commitment, double[] available) {
        Audit audit = part.audit();
        Timeline timeline = audit.timeline();
        double[] given = audit.read(part.key(Quantity.ON));
        double[] on = new double[given.length];
        for (int i = 0; i < on.length; i++) {
            on[i] = given[i] > 0.5 ? 1 : 0;
        }
        Rule rule = audit.rule(part.owner(), "the on/off state", Tolerances.plain(1));
        rule.equal(given, on, "the nearer of off and on");
        rule.atMost(on, available, "what is built and available");
        if (part.units() > 0) {
            double[] least = new double[on.length];
            double[] most = Vectors.filled(on.length, 1);
            for (int first = 0; first < on.length; first += timeline.steps()) {
                markObligations(audit.input().time(), commitment, first, on, available, least, most);
            }
            rule.between(0, on, least, "what min_up requires", most, "what min_down allows");
        }
        double[] before = Vectors.previous(on, Vectors.filled(timeline.scenarios(), commitment.initiallyOn() ? 1 : 0));
        double[] starts = Vectors.positive(Vectors.minus(on, before));
        Key owner = part.owner().ofUnit(0);
        audit.books().events(owner, Totals.CostKind.COMMITMENT, commitment.startCost(), starts);
        audit.books().hourly(owner, Totals.CostKind.COMMITMENT, commitment.runningCost(), on);
        return on;
    }

    /** Marks the steps of one scenario in which the last switch still holds the unit on or off. */
    private static void markObligations(
            TimeAxis time,
            Commitment commitment,
            int first,
            double[] on,
            double[] available,
            double[] least,
            double[] most) {
        int minUp = time.stepsIn(commitment.minUp());
        int minDown = time.stepsIn(commitment.minDown());
        boolean running = commitment.initiallyOn();
        boolean initialRun = running;
        Duration elapsed = commitment.initialDuration();
        Duration needed = running ? commitment.minUp() : commitment.minDown();
        int held = elapsed == null || elapsed.compareTo(needed) >= 0 ? 0 : time.stepsIn(needed.minus(elapsed));
        for (int i = first; i < first + time.steps(); i++) {
            // An outage ends the run that began before the horizon, but excuses none that was chosen in it.
            if (held > 0 && running && !(initialRun && available[i] == 0)) {
                least[i] = 1;
            } else if (held > 0 && !running) {
                most[i] = 0;
            }
            if (running != (on[i] == 1)) {
                running = !running;
                initialRun = false;
                held = running ? minUp : minDown;
            }
            held--;
        }
    }
}
