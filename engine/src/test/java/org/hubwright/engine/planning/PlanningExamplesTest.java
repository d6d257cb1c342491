package org.hubwright.engine.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hubwright.engine.Solves.EXACT;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hubwright.core.model.Case;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Status;
import org.hubwright.engine.Solves;
import org.hubwright.io.CaseFile;
import org.hubwright.io.Cases;
import org.junit.jupiter.api.Test;

/** What Wang et al. 2018 report, as far as it holds whatever the loads, on the examples with made-up ones. */
class PlanningExamplesTest {
    private static final CaseFile SIX = Cases.open(Solves.example("planning/six-candidates.yaml"));
    private static final CaseFile DISTRICT = Cases.open(Solves.example("planning/district.yaml"));

    private static Result sixWith(String... built) {
        Map<String, String> fixed = new HashMap<>();
        for (String name : List.of("chp", "boiler", "chiller", "absorber", "heat_pump", "heater")) {
            String limit = List.of(built).contains(name) ? "min_units" : "max_units";
            fixed.put("hubs.site.converters." + name + ".invest." + limit, limit.equals("min_units") ? "1" : "0");
        }
        return EXACT.solve(SIX.read(fixed));
    }

    private static Result districtWith(String candidate, int most) {
        return EXACT.prices(false)
                .solve(DISTRICT.read(Map.of("hubs.centre." + candidate + ".invest.max_units", "" + most)));
    }

    @Test
    void theTwoDesignsOfTable3CostItsInvestmentsAndNoLessThanTheOptimum() {
        Result proposed = sixWith("chp", "boiler", "chiller", "heat_pump");
        Result reference = sixWith("chp", "boiler", "chiller", "absorber");
        Result best = EXACT.solve(SIX.read());

        assertThat(proposed.totals().investment()).isCloseTo(83_490.8603, within(1e-4));
        assertThat(reference.totals().investment()).isCloseTo(81_860.4448, within(1e-4));
        assertThat(best.objective()).isLessThan(Math.min(proposed.objective(), reference.objective()));
        assertThat(best.warnings()).isEmpty();
    }

    @Test
    void wangHasABinaryForEachCandidateAndBranchWhereAutoCountsUnits() {
        Case six = SIX.read();
        Result wang = EXACT.formulation("wang").solve(six);
        Result auto = EXACT.solve(six);

        assertThat(wang.run().size().integers()).isEqualTo(6 + 20);
        assertThat(auto.run().size().integers()).isEqualTo(6);
        Solves.assertSame(wang, auto, "six candidates");
    }

    @Test
    void aSmallerCatalogueCostsMoreOrCannotMeetThePeak() {
        Result whole = EXACT.solve(DISTRICT.read());
        double twoStores = districtWith("storages.store", 2).objective();
        double twoChps = districtWith("converters.chp", 2).objective();

        assertThat(whole.run().size().integers()).isEqualTo(7);
        assertThat(whole.warnings()).isEmpty();
        assertThat(List.of(
                        whole.objective(),
                        twoStores,
                        districtWith("storages.store", 1).objective()))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(List.of(
                        whole.objective(),
                        twoChps,
                        districtWith("converters.chp", 1).objective()))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(districtWith("converters.chp", 0).status()).isEqualTo(Status.INFEASIBLE);
        assertThat(districtWith("converters.chiller", 2).findings().get(0).message())
                .contains("centre.cold lacks 15 MW", "step 7 of heatwave");
        assertThat(districtWith("converters.absorber", 2).objective()).isGreaterThan(whole.objective());
        assertThat(districtWith("converters.heat_pump", 2).objective()).isGreaterThan(whole.objective());
    }
}
