package org.hubwright.engine.internal.rolling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hubwright.engine.Solves.EXACT;
import static org.hubwright.engine.Solves.SEEDS;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hubwright.core.check.Checker;
import org.hubwright.core.model.Building;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Site;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Status;
import org.hubwright.core.result.Verification;
import org.hubwright.engine.internal.Answer;
import org.hubwright.engine.internal.Job;
import org.hubwright.engine.internal.Plugins;
import org.hubwright.engine.internal.Request;
import org.hubwright.engine.internal.design.CaseEdits;
import org.hubwright.formulation.internal.bounds.FlowBounds;
import org.hubwright.samples.internal.RandomHubs;
import org.hubwright.solver.Settings;
import org.junit.jupiter.api.Test;

/** Holds the hand-over between windows against the optimum of the whole horizon, on random hubs. */
class RandomWindowsTest {
    private static final int STEPS = 6;
    private static final Plugins PLUGINS = Plugins.load(List.of());
    private static final Request REQUEST =
            Request.DEFAULT.withPrices(false).withSettings(Settings.DEFAULT.withGap(1e-7));
    private static final List<Result> OPTIMA = IntStream.range(0, SEEDS)
            .mapToObj(seed -> EXACT.prices(false).solve(hub(seed)))
            .filter(result -> result.status() == Status.OPTIMAL)
            .toList();

    private static Case hub(int seed) {
        RandomHubs.Feature[] all = RandomHubs.Feature.values();
        RandomHubs.Feature chosen = all[seed % all.length];
        // Quadratic costs with integers take long to close so small a gap.
        boolean committed = chosen != RandomHubs.Feature.QUADRATIC && chosen != RandomHubs.Feature.COMMITMENT;
        Case drawn = committed
                ? RandomHubs.of(seed, STEPS, chosen, RandomHubs.Feature.COMMITMENT)
                : RandomHubs.of(seed, STEPS, chosen);
        return CaseEdits.map(drawn, (place, component) -> withInitial(component)).toBuilder()
                .name("seed " + seed)
                .build();
    }

    private static Component withInitial(Component component) {
        if (component instanceof Storage storage) {
            return storage.toBuilder()
                    .initial(((Profile.Constant) storage.capacity()).value() / 2)
                    .build();
        }
        return component instanceof Building building
                ? building.toBuilder()
                        .indoor(building.indoor().toBuilder().initial(21.0).build())
                        .build()
                : component;
    }

    @Test
    void theRestOfAnOptimalScheduleCostsTheSameWhenSolvedAsAWindow() {
        assertThat(OPTIMA).hasSizeGreaterThan(SEEDS / 2);
        int cut = 0;
        for (Result optimum : OPTIMA) {
            cut = cut % (STEPS - 1) + 1;
            Timeline whole = Timeline.of(optimum.input());
            Timeline rest = whole.window(cut, STEPS);
            Answer answer = new Job(PLUGINS, REQUEST, optimum.input()).optimise(rest, optimum.schedule());
            assertThat(answer.status()).as(optimum.input().name()).isEqualTo(Status.OPTIMAL);
            Splice joined = new Splice(whole);
            joined.add(optimum.schedule(), whole, cut);
            joined.add(answer.schedule(), rest, rest.steps());
            Verification check = Checker.check(optimum.input(), joined.schedule());
            assertThat(check.violations()).as(optimum.input().name()).isEmpty();
            assertThat(check.totals().cost())
                    .as(optimum.input().name())
                    .isCloseTo(optimum.objective(), within(noise(optimum)));
        }
    }

    @Test
    void anOptimalScheduleStaysWithinEveryCorridor() {
        for (Result optimum : OPTIMA) {
            Case input = optimum.input();
            FlowBounds bounds = new FlowBounds(input, Timeline.of(input), 0);
            Site site = input.sites().get(0);
            List<Corridor> corridors = new ArrayList<>();
            for (Component component : site.components()) {
                new StateCorridors(input, bounds, site).of(component).ifPresent(corridors::add);
                corridors.addAll(new RampCorridors(input, bounds, site.place()).of(component));
            }
            for (Corridor corridor : corridors) {
                double[] values = optimum.schedule().get(corridor.key());
                for (int step = 0; step < STEPS; step++) {
                    assertThat(values[step])
                            .as(input.name() + ", " + corridor.key().column() + ", step " + step)
                            .isBetween(corridor.least()[step] - 1e-5, corridor.most()[step] + 1e-5);
                }
            }
        }
    }

    @Test
    void anyWindowsGiveACheckedScheduleThatCostsNoLessOrSayWhyNot() {
        Random random = new Random(1);
        List<String> formulations = List.of("auto", "wang", "multi-step", "tian");
        int feasible = 0;
        for (Result optimum : OPTIMA) {
            Duration step = optimum.input().time().step();
            Result rolled = EXACT.formulation(formulations.get(random.nextInt(formulations.size())))
                    .solveRolling(
                            optimum.input(),
                            step.multipliedBy(1 + random.nextInt(3)),
                            step.multipliedBy(random.nextInt(3)));
            if (rolled.status() == Status.INFEASIBLE) {
                assertThat(rolled.findings()).as(optimum.input().name()).hasSizeGreaterThan(1);
            } else {
                assertThat(rolled.objective())
                        .as(optimum.input().name())
                        .isGreaterThan(optimum.objective() - noise(optimum));
                feasible++;
            }
        }
        assertThat(feasible).isGreaterThan(OPTIMA.size() * 8 / 10);
    }

    private static double noise(Result optimum) {
        return 2e-6 * (10 + Math.abs(optimum.objective()));
    }
}
