package org.hubwright.formulation.tck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Status;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.engine.Hubwright;
import org.hubwright.formulation.Formulation;
import org.hubwright.formulation.FormulationPlugin;
import org.hubwright.formulation.Linear;
import org.hubwright.samples.internal.RandomHubs;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * The tests that every formulation must pass. Extend this class in the formulation's tests. Each schedule also passes
 * Hubwright's checker, or its solve throws.
 */
public abstract class FormulationConformance {
    private static final String NAME = "under-test";
    private static final int SEEDS = Integer.getInteger("hubwright.seeds", 40);
    private static final Map<Case, Result> REFERENCES = new ConcurrentHashMap<>();

    /** Creates the suite. */
    protected FormulationConformance() {}

    /** Returns the formulation to test. */
    protected abstract Formulation formulation();

    /**
     * Returns whether the formulation multiplies variables. SCIP then solves it, and since a global search is slow,
     * the random hubs are fewer and have one step.
     */
    protected boolean bilinear() {
        return false;
    }

    /** Returns whether the formulation takes only some hubs. Those that it refuses are then left out, and do not fail. */
    protected boolean mayRefuse() {
        return false;
    }

    @Test
    void describesItselfInOneLine() {
        assertThat(formulation().description()).isNotBlank().hasLineCount(1);
    }

    @TestFactory
    Stream<DynamicTest> reachesOptimaWorkedOutByArithmetic() {
        Hubwright subject = subject();
        return WorkedCase.ALL.stream()
                .map(worked -> DynamicTest.dynamicTest(
                        worked.name(), () -> assumeTrue(reaches(subject, worked), "the formulation refuses it")));
    }

    @Test
    void agreesWithAutoOnRandomHubs() {
        Hubwright subject = bilinear() ? subject().option("limits/totalnodes", "300") : subject();
        int drawn = 0;
        int proven = 0;
        for (int seed = 0; seed < SEEDS; seed += bilinear() ? 3 : 1, drawn++) {
            Case input = new RandomHubs(seed, bilinear() ? 1 : 5, RandomHubs.features(seed), 1, name -> name).draw();
            try {
                Optional<Result> found = attempt(subject, input);
                proven += found.isPresent() && agrees(found.get(), reference(input)) ? 1 : 0;
            } catch (RuntimeException | AssertionError failure) {
                throw new AssertionError("the random hub of seed " + seed + ": " + failure.getMessage(), failure);
            }
        }
        assertThat(proven).as("hubs with a proven optimum").isGreaterThan(mayRefuse() ? 0 : drawn / 4);
    }

    @Test
    void obeysAnExtension() {
        Key bought = Key.flow(Place.hub("site"), new Terminal("cheap", Side.OUT, "power"));
        Hubwright limited = subject().extension(model -> model.atMost("own", model.quantity(bought), Linear.ONE));
        assertOutcome(limited.solve(WorkedCase.MERIT_ORDER.input()), Status.OPTIMAL, 1 + 9 * 3);
    }

    @Test
    void givesMarginalPrices() {
        assumeFalse(bilinear(), "SCIP gives no duals");
        Result result = subject().solve(WorkedCase.MERIT_ORDER.input());
        assertThat(result.schedule().price("site", "load")).containsExactly(new double[] {3}, within(1e-6));
    }

    @Test
    void servesSeveralThreads() {
        Hubwright subject = subject();
        assertThat(WorkedCase.ALL.parallelStream()
                        .filter(worked -> reaches(subject, worked))
                        .toList())
                .isNotEmpty();
    }

    /** Asserts the outcome and returns true, unless the case is refused. */
    private boolean reaches(Hubwright subject, WorkedCase worked) {
        Optional<Result> found = attempt(subject, worked.input());
        found.ifPresent(result -> assertOutcome(result, worked.status(), worked.optimum()));
        return found.isPresent();
    }

    private Optional<Result> attempt(Hubwright subject, Case input) {
        try {
            return Optional.of(subject.solve(input));
        } catch (InvalidInputException refusal) {
            if (mayRefuse()) {
                return Optional.empty();
            }
            throw refusal;
        }
    }

    /** Returns whether both proved an optimum. A global search that is cut off must bracket the optimum. */
    private boolean agrees(Result found, Result expected) {
        if (!bilinear() || found.status() == Status.OPTIMAL || found.status() == Status.INFEASIBLE) {
            assertOutcome(found, expected.status(), expected.status().hasSchedule() ? expected.objective() : 0);
        } else if (expected.status() == Status.OPTIMAL) {
            double slack = 1e-5 * (10 + Math.abs(expected.objective()));
            assertThat(found.bound()).as("bound").isLessThan(expected.objective() + slack);
            if (found.status().hasSchedule()) {
                assertThat(found.objective()).as("objective").isGreaterThan(expected.objective() - slack);
            }
        }
        return found.status() == Status.OPTIMAL;
    }

    private static void assertOutcome(Result result, Status status, double optimum) {
        assertThat(result.status()).isEqualTo(status);
        if (status.hasSchedule()) {
            assertThat(result.objective()).as("objective").isCloseTo(optimum, within(2e-6 * (10 + Math.abs(optimum))));
        }
    }

    private Hubwright subject() {
        Formulation formulation = formulation();
        Hubwright subject = exact(Hubwright.create(new FormulationPlugin() {
                    @Override
                    protected void configure() {
                        addFormulation(NAME, formulation);
                    }
                }))
                .formulation(NAME);
        return bilinear() ? subject.solver("scip").gap(1e-6).prices(false) : subject;
    }

    private static Result reference(Case input) {
        return REFERENCES.computeIfAbsent(
                input, each -> exact(Hubwright.create()).prices(false).solve(each));
    }

    private static Hubwright exact(Hubwright engine) {
        return engine.gap(1e-7).threads(1).timeLimit(Duration.ofMinutes(2));
    }
}
