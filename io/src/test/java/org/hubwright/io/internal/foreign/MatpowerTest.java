package org.hubwright.io.internal.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hubwright.io.internal.foreign.Samples.MATPOWER;
import static org.hubwright.io.internal.foreign.Samples.component;
import static org.hubwright.io.internal.foreign.Samples.read;

import java.nio.file.Path;
import java.util.List;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Node;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Sale;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.Units;
import org.hubwright.io.DcModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatpowerTest {
    private static final String FIRST_BRANCH = "1 2 0.02 0.1 0 0 0 0 0 0 1 -360 360";

    private static List<Line> lines(Case input) {
        return input.network("power").lines();
    }

    @Test
    void readsLoadsCostsAndLimits() {
        Case input = read(MATPOWER);
        assertThat(input.units().power()).isEqualTo(Units.Power.MW);
        assertThat(component(input, "load", Demand.class).load()).isEqualTo(Profile.of(115));
        assertThat(component(input, "shunt", Demand.class).load()).isEqualTo(Profile.of(5));
        assertThat(component(input, "gen1", Supply.class))
                .isEqualTo(Supply.builder("gen1", "electricity")
                        .port(Port.upTo(200))
                        .price(10)
                        .quadraticCost(0.01)
                        .standingCost(50)
                        .build());
        assertThat(component(input, "gen2", Supply.class).costCurve())
                .containsExactly(
                        new Supply.CostPoint(0, 0), new Supply.CostPoint(50, 1000), new Supply.CostPoint(150, 4000));
        assertThat(lines(input).get(0))
                .isEqualTo(
                        Line.builder("branch1", "bus1", "bus2").reactance(0.001).build());
        assertThat(lines(input).get(1).max()).isEqualTo(Profile.of(60));
    }

    @Test
    void theModelsTreatTapsShiftsAndResistanceDifferently() {
        String text = Samples.edited(MATPOWER, FIRST_BRANCH, "1 2 0.3 -0.4 0 0 0 0 1.25 -9 1 -360 360");
        Line matpower = lines(Samples.parse(MATPOWER, text)).get(0);
        Line powerModels = lines(ForeignFormats.parse(text, Path.of(MATPOWER), DcModel.POWERMODELS)
                        .input())
                .get(0);
        assertThat(matpower.reactance()).isCloseTo(-0.005, within(1e-15));
        assertThat(matpower.shift()).isCloseTo(-Math.PI / 20, within(1e-15));
        assertThat(powerModels.reactance()).isCloseTo(-0.00625, within(1e-15));
        assertThat(powerModels.shift()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"0 0,-Infinity,Infinity", "-360 30,-Infinity,30", "0 30,0,30", "-45 0,-45,0", "0 400,0,Infinity"})
    void followsTheConventionsOfAngleLimits(String columns, double least, double most) {
        Line line = lines(read(MATPOWER, "-360 360", columns)).get(0);
        assertThat(line.minAngle()).isEqualTo(Math.toRadians(least));
        assertThat(line.maxAngle()).isEqualTo(Math.toRadians(most));
    }

    @Test
    void leavesOutWhatIsOutOfServiceAndKeepsRowNumbers() {
        Case input = read(MATPOWER, "100 1 200", "100 0 200", FIRST_BRANCH, "1 2 0 0 0 0 0 0 0 0 0 0 0");
        assertThat(input.network("power").nodes().get(0).components()).isEmpty();
        assertThat(component(input, "gen2", Supply.class).costCurve()).hasSize(3);
        assertThat(lines(input)).extracting(Line::name).containsExactly("branch2", "branch3");
    }

    @Test
    void anIsolatedBusTakesItsGeneratorsAndBranchesAlong() {
        Case input = read(MATPOWER, "2 2 0 0", "2 4 30 0");
        assertThat(input.network("power").nodes()).extracting(Node::name).containsExactly("bus1", "bus3");
        assertThat(lines(input)).extracting(Line::name).containsExactly("branch2");
    }

    @Test
    void aSecondReferenceBusKeepsItsAngle() {
        assertThat(lines(read(MATPOWER, "2 2 0 0 0 0 1 1 0", "2 3 0 0 0 0 1 1 -2"))
                        .get(3))
                .isEqualTo(Line.builder("reference_bus2", "bus1", "bus2")
                        .reactance(0.01)
                        .shift(Math.toRadians(2))
                        .max(0)
                        .build());
    }

    @ParameterizedTest
    @CsvSource({"200 -30,200,0,30", "-10 -30,0,10,30", "0 -30,0,0,30"})
    void negativeOutputIsASaleAtTheSameCost(String columns, double bought, double leastSold, double mostSold) {
        Supply supply = component(read(MATPOWER, "200 0;", columns + ";"), "gen1", Supply.class);
        assertThat(supply.port()).isEqualTo(Port.upTo(bought));
        assertThat(supply.sell())
                .isEqualTo(new Sale(
                        Port.builder().min(leastSold).max(mostSold).build(), Profile.of(10), Profile.of(0.01)));
    }

    @Test
    void roundingDoesNotMakeACurveConcave() {
        assertThat(component(read(MATPOWER, "50 1000 150 4000", "50 1333.3334 150 4000"), "gen2", Supply.class)
                        .costCurve())
                .containsExactly(new Supply.CostPoint(0, 0), new Supply.CostPoint(150, 4000));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            1 2 0.02 0.1 0 0 0 0 0 0 1 -360 360; ~ 1, 2, .02, 1e-1, 0, ... why | 0, 0, 0, 0, 0, +1, -Inf, Inf % end
            2 0 0 3 0.01 10 50 0 0 0; ~ 2,0,0,4,0,1d-2,10.,50
            150 4000; ~ 150 4000; 2 0 0 1 7; 2 0 0 4 1 1 1 1
            mpc.version = '2'; ~ mpc.bus_name = {'a % ] b'; 'it''s' | "c"}; mpc.areas = [1 1]';
            mpc.version = '2'; ~ `|%{|mpc.dcline = [1 2 1];|%}`
            mpc.version = '2'; ~ mpc = struct(); define_constants; mpc.dcline = [1 2 0 5]; mpc.A = [];
            mpc.version = '2'; ~ [PQ, PV, ... | REF] = idx_bus; unused = sqrt(3);
            mpc.baseMVA = 100; ~ MPC.BASEMVA=1, mpc.baseMVA = 100
            150 4000; ~ 150 4000]; return; mpc.baseMVA = [7
            """)
    void otherSpellingsGiveTheSameCase(String old, String replacement) {
        assertThat(read(MATPOWER, old, replacement)).isEqualTo(read(MATPOWER));
    }

    @Test
    void readsVersionOneAndOtherStructNames() {
        String text = Samples.text(MATPOWER);
        assertThat(Samples.parse(MATPOWER, text.replace("mpc", "grid"))).isEqualTo(read(MATPOWER));
        assertThat(Samples.parse(
                        MATPOWER,
                        text.replace("mpc.", "")
                                .replace("mpc", "[baseMVA, bus, gen]")
                                .replace(" -360 360", "")))
                .isEqualTo(read(MATPOWER));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            mpc.version = '2'; ~ mpc.dcline = [1 2 1 10]; ~ 3 ~ DC line in service
            mpc.version = '2'; ~ mpc.A = sparse(1, 2); ~ 3 ~ would change the optimum
            mpc.version = '2'; ~ mpc.reserves.req = 150; ~ 3 ~ reserves
            mpc.version = '2'; ~ mpc.userfcn(1).fcn = @f; ~ 3 ~ would change the optimum
            mpc.version = '2'; ~ if true ~ 3 ~ MATLAB code
            % model ~ mpc.bus(:, [3 4]) = mpc.bus(:, [3 4]) / 1e3; % ~ 26 ~ does not run
            % model ~ if (peak) mpc.bus(3, 3) = 200; end % ~ 26 ~ does not run
            % model ~ mpc = scale_load(2, mpc); % ~ 26 ~ does not run
            % model ~ mpc.('bus') = 2; % ~ 26 ~ does not run
            mpc.baseMVA = 100; ~ mpc.baseMVA = 50 * 2; ~ 4 ~ does not run
            mpc.baseMVA = 100; ~ mpc.baseMVA = 0; ~ 4 ~ above 0
            150 4000; ~ 150 4000] * 2; x = [ ~ 27 ~ does not run
            115 0 5 ~ 120 - 5 ~ 10 ~ '-', not a number
            115 0 5 ~ NaN 0 5 ~ 10 ~ Pd is 'NaN'
            115 0 5 ~ 115 5 ~ 10 ~ 12 values
            115 0 5 ~ 115 0 0 5 ~ 10 ~ other rows have 13
            115 0 5 ~ 115,5 5 ~ 10 ~ decimal commas
            3 1 115 ~ 2 1 115 ~ 10 ~ listed twice
            2 3 0.02 0.1 ~ 2 9 0.02 0.1 ~ 23 ~ bus 9
            2 3 0.02 0.1 ~ 2 3 0.02 0 ~ 23 ~ zero reactance
            2 3 0.02 0.1 ~ 3 3 0.02 0.1 ~ 23 ~ starts and ends
            150 0; ~ 150 160; ~ 16 ~ Pmin 160 above Pmax 150
            3 0.01 10 50 0 ~ 4 1 0.01 10 50 ~ 28 ~ cubic
            3 0.01 ~ 3 -0.01 ~ 28 ~ convex
            50 1000 ~ 50 2000 ~ 29 ~ not convex
            1 0 0 3 ~ 1 0 0 4 ~ 29 ~ 8 values must follow
            150 4000; ~ 150 4000; 2 0 0 1 7 ~ 27 ~ 3 rows for 2 generators
            mpc.gencost ~ mpc.gencosts ~ 0 ~ gencost is missing
            ]; ~ % ~ 7 ~ never closed
            """)
    void namesEachMistakeWithItsLine(String old, String replacement, int line, String words) {
        Samples.assertMistake(MATPOWER, old, replacement, line, words);
    }
}
