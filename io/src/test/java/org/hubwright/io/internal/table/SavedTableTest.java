package org.hubwright.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

class SavedTableTest {
    private Path folder;

    @BeforeProperty
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory("tables");
    }

    @AfterProperty
    void deleteFolder() throws IOException {
        Files.deleteIfExists(folder.resolve("data1.csv"));
        Files.delete(folder);
    }

    @Property(seed = "9", tries = 300)
    void everyWayOfSavingGivesTheSameSeries(@ForAll long seed) throws IOException {
        SavedTable table = new SavedTable(seed);
        JoinedSeries joined = new DataFolder(folder)
                .bytes(table.save())
                .zone(SavedTable.ZONE.getId())
                .read(SavedTable.NAME);
        assertThat(joined.start()).isEqualTo(table.start);
        assertThat(joined.series().get(SavedTable.NAME).toArray()).containsExactly(table.values);
    }

    @Property(seed = "9", tries = 400)
    void aMutatedFileGivesASeriesOrAProblem(@ForAll long seed) throws IOException {
        byte[] bytes = new SavedTable(seed).save();
        Random random = new Random(~seed);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            bytes[random.nextInt(bytes.length)] = (byte) "0123456789,;.:-\"\n\t x\0ÿ".charAt(random.nextInt(22));
        }
        String option = List.of("by=time", "by=position", "fill=linear", "resample=mean")
                .get(random.nextInt(4));
        DataFolder reading = new DataFolder(folder)
                .bytes(bytes, option)
                .zone(SavedTable.ZONE.getId())
                .steps(8);
        JoinedSeries joined = reading.attempt(SavedTable.NAME);
        if (reading.problems().isEmpty()) {
            assertThat(joined.series().get(SavedTable.NAME).toArray())
                    .hasSize(8)
                    .doesNotContain(Double.NaN);
        } else {
            assertThat(reading.problems())
                    .noneMatch(problem -> problem.message().contains("Exception"));
        }
    }
}
