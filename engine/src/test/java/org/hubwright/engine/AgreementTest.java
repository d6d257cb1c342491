package org.hubwright.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hubwright.engine.Solves.EXACT;
import static org.hubwright.engine.Solves.SEEDS;
import static org.hubwright.engine.Solves.assertSame;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TimeZone;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Hub;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Status;
import org.hubwright.io.Cases;
import org.hubwright.samples.internal.RandomHubs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On random hubs, nothing but the plant decides the optimum. The conformance suite compares the formulations. */
class AgreementTest {
    private static final int STEPS = 5;
    private static final Map<Integer, Result> REFERENCES = new HashMap<>();

    private static Case hub(int seed, double unit, UnaryOperator<String> names) {
        return new RandomHubs(seed, STEPS, RandomHubs.features(seed), unit, names).draw();
    }

    private static void forEachSeed(IntFunction<Result> variant) {
        int solved = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            try {
                Result reference = REFERENCES.computeIfAbsent(
                        seed, each -> EXACT.prices(false).solve(hub(each, 1, name -> name)));
                assertSame(variant.apply(seed), reference, "seed " + seed);
                solved += reference.status() == Status.OPTIMAL ? 1 : 0;
            } catch (RuntimeException failure) {
                throw new AssertionError("seed " + seed + ": " + failure.getMessage(), failure);
            }
        }
        assertThat(solved).isGreaterThan(SEEDS / 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"scip", "ojalgo"})
    void solversAgree(String solver) {
        forEachSeed(seed -> EXACT.solver(solver).gap(1e-6).solve(hub(seed, 1, name -> name)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e3, 1e-3, 1e-6})
    void theUnitOfPowerChangesNothing(double kilowatt) {
        forEachSeed(seed -> EXACT.solve(hub(seed, kilowatt, name -> name)));
    }

    @Test
    void namesAndOrderChangeNothing() {
        forEachSeed(seed -> {
            Case renamed = hub(seed, 1, name -> "=%s 热 <" + new StringBuilder(name).reverse() + ">");
            Hub hub = renamed.hubs().get(0);
            List<Component> components = new ArrayList<>(hub.components());
            Collections.shuffle(components, new Random(seed));
            return EXACT.solve(renamed.toBuilder()
                    .hubs(List.of(hub.toBuilder().components(components).build()))
                    .build());
        });
    }

    @Test
    void savingAndTheHostsLocaleAndZoneChangeNothing() {
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        forEachSeed(seed -> {
            try {
                Locale.setDefault(Locale.forLanguageTag(seed % 2 == 0 ? "tr-TR" : "ar-EG"));
                TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Chatham"));
                return EXACT.solve(Cases.parse(Cases.toYaml(hub(seed, 1, name -> name))));
            } finally {
                Locale.setDefault(locale);
                TimeZone.setDefault(zone);
            }
        });
    }

    @Test
    void aSecondRunGivesTheSameSchedule() {
        for (int seed = 0; seed < SEEDS; seed += 3) {
            Result first = EXACT.threads(2).solve(hub(seed, 1, name -> name));
            Result second = EXACT.threads(2).solve(hub(seed, 1, name -> name));
            assertThat(second.status()).isEqualTo(first.status());
            for (Key key : first.status().hasSchedule() ? first.schedule().keys() : Set.<Key>of()) {
                assertThat(second.schedule().get(key))
                        .isEqualTo(first.schedule().get(key));
            }
        }
    }
}
