package org.hubwright.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Real exports, with sums that were added up outside this program. */
class PublicFilesTest {
    private static DataFolder file(String name, String... options) {
        Path file = Path.of(System.getProperty("hubwright.root"), "../shared/data", name);
        assumeTrue(Files.exists(file), "the public data is not beside the project");
        return new DataFolder(file.getParent()).file(file, options);
    }

    private static void assertSum(double[] values, int size, double sum) {
        assertThat(values).hasSize(size);
        assertThat(Arrays.stream(values).sum()).isCloseTo(sum, within(0.01));
    }

    @Test
    void smard() {
        String name = "Deutschland/Luxemburg [€/MWh] Originalauflösungen";
        assertSum(file("downloads/smard_prices_2024.csv").zone("Europe/Berlin").values(name), 8784, 689_649.7);
        assertThat(file("downloads/smard_prices_2024.csv").errors(name)).contains("time.zone");
    }

    @Test
    void pvgis() {
        assertSum(file("downloads/pvgis_tmy.csv", "by=position").values("G(h)"), 8760, 1_435_861);
        assertThat(file("downloads/pvgis_tmy.csv").errors("G(h)")).contains("by: position");
    }

    @Test
    void quarterHoursThroughBothChangesOfTheClocks() {
        assertSum(
                file("flixopt/Zeitreihen2020.csv")
                        .zone("Europe/Berlin")
                        .minutes(15)
                        .values("P_Netz/MW"),
                35_136,
                3333025.540);
        DataFolder hourly = file("flixopt/Zeitreihen2020.csv", "resample=sum").zone("Europe/Berlin");
        assertSum(hourly.values("P_Netz/MW"), 8784, 3333025.540);
    }

    @Test
    void aColumnWithoutAHeader() {
        assertSum(file("ehdo/heating_demand.txt").values("heating_demand"), 8760, 6814294.500);
    }
}
