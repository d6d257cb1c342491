package org.hubwright.io.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Series;
import org.hubwright.core.model.Timeline;
import org.hubwright.io.CaseFile;
import org.hubwright.io.Cases;
import org.hubwright.io.SeriesSource;
import org.hubwright.io.StudyFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path caseWith(String keys) throws IOException {
        return write(
                "case.yaml",
                "format: 1\n" + keys + "\nhubs: {site: {supplies: {grid: {carrier: power, price: spot}}}}\n");
    }

    @Test
    void onlyUsedColumnsAreReadAndTheyAreReported() throws IOException {
        Path data = write("prices.csv", "time;spot;note\n2025-01-15 00:00;1,5;n/a\n2025-01-15 01:00;2,5;ask\n");
        CaseFile file = Cases.open(caseWith("time: {}\ndata: prices.csv"));
        assertThat(file.read().series()).isEqualTo(Map.of("spot", Series.of(1.5, 2.5)));
        assertThat(file.read().time().start()).isEqualTo(Instant.parse("2025-01-15T00:00:00Z"));
        assertThat(file.dataFiles()).containsExactly(data);
        assertThat(file.seriesSources())
                .singleElement()
                .extracting(
                        SeriesSource::series,
                        SeriesSource::rows,
                        SeriesSource::min,
                        SeriesSource::max,
                        SeriesSource::firstLine)
                .containsExactly("spot", 2, 1.5, 2.5, 2);
    }

    @Test
    void aQuotedNumberThatMayNameAColumnIsNotTakenForTheNumber() throws IOException {
        write("years.csv", "2030,2040\n4,1\n9,2\n");
        String text = "format: 1\ntime: {}\ndata: years.csv\nhubs: {site: {supplies: {grid: {carrier: p, price: %s}}}}";
        Path quoted = write("quoted.yaml", text.formatted("'2030'"));
        assertThatThrownBy(() -> Cases.read(quoted)).hasMessageContaining("write {series: 2030}");
        Path named = write("named.yaml", text.formatted("{series: 2030}"));
        assertThat(Cases.read(named).series()).isEqualTo(Map.of("2030", Series.of(4, 9)));
    }

    @Test
    void readingOptionsReachTheFileAndWrongOnesGetTheirLine() throws IOException {
        write("a.csv", "day,hour,p\n2025-01-15,00:00,1\n2025-01-15,01:00,\n2025-01-15,02:00,3\n");
        Case input = Cases.read(
                caseWith("time: {}\ndata: [{file: a.csv, time: [day, hour], fill: linear, rename: {p: spot}}]"));
        assertThat(input.series().get("spot")).isEqualTo(Series.of(1, 2, 3));
        Path wrong = caseWith("time: {}\ndata:\n  file: a.csv\n  fil: linear");
        assertThatThrownBy(() -> Cases.read(wrong))
                .hasMessageContaining("case.yaml:5: data.fil")
                .hasMessageContaining("'fill'")
                .hasMessageNotContaining("\n");
    }

    @Test
    void aScenarioWithAStartTakesItsStretchOfTheSharedFile() throws IOException {
        write(
                "year.csv",
                "time,spot\n2025-01-15T00:00Z,1\n2025-01-15T01:00Z,2\n2025-01-15T02:00Z,3\n2025-01-15T03:00Z,4\n");
        Case input = Cases.read(
                caseWith("time: {steps: 2}\ndata: year.csv\nscenarios: {early: {}, late: {start: 2025-01-15T02:00}}"));
        assertThat(Timeline.of(input).values(Profile.series("spot"))).containsExactly(1, 2, 3, 4);
    }

    @Test
    void scenariosWithFilesOfTheirOwnKeepTheirOwnDays() throws IOException {
        write("winter.csv", "time,spot\n2025-01-15T00:00Z,1\n2025-01-15T01:00Z,2\n");
        write("summer.csv", "time,spot\n2025-07-15T00:00Z,3\n2025-07-15T01:00Z,4\n");
        Timeline timeline = Timeline.of(
                Cases.read(caseWith("time: {}\nscenarios: {w: {data: winter.csv}, s: {data: summer.csv}}")));
        assertThat(timeline.values(Profile.series("spot"))).containsExactly(1, 2, 3, 4);
        assertThat(timeline.time(3)).isEqualTo(Instant.parse("2025-07-15T01:00:00Z"));
    }

    @Test
    void aFileThatNothingUsesStillCountsAsSeries() throws IOException {
        write("other.csv", "time,other\n2025-01-15T00:00Z,1\n2025-01-15T01:00Z,2\n2025-01-15T02:00Z,3\n");
        Path file = caseWith("time: {}\ndata: other.csv\nseries: {spot: [5, 6]}");
        assertThatThrownBy(() -> Cases.read(file)).hasMessageContaining("has 2 values, but the case has 3 steps");
    }

    @Test
    void faultsOfFilesGetOneMessageEach() throws IOException {
        write("two.csv", "spot,load\n1,1\n2,1\n");
        write("three.csv", "spot,load\n1,1\n2,1\n3,1\n");
        write("gap.csv", "spot,load\n1,1\n,1\n3,1\n");
        Map<String, String> faults = Map.of(
                "scenarios: {a: {data: two.csv}, b: {data: three.csv}}", "gives 3 steps, but scenarios.a.data gives 2",
                "data: gap.csv", "gap.csv:3",
                "data: tow.csv", "did you mean 'two.csv'?",
                "data: two.csv\nseries: {spot: [1, 2]}", "is also a column of a data file");
        for (Map.Entry<String, String> fault : faults.entrySet()) {
            Path file = caseWith("time: {}\n" + fault.getKey());
            assertThatThrownBy(() -> Cases.read(file))
                    .hasMessageContaining(fault.getValue())
                    .hasMessageNotContaining("\n");
        }
    }

    @Test
    void backslashesSeparateFoldersOnAnySystem() throws IOException {
        Files.createDirectories(folder.resolve("site/data"));
        write("site/data/a.csv", "spot\n4\n9\n");
        Files.move(caseWith("time: {}\ndata: data\\a.csv"), folder.resolve("site/case.yaml"));
        Path study = write("study.yaml", "format: 1\ncase: site\\case.yaml\ngrid: {time.weight: [1, 2]}");

        assertThat(StudyFile.open(study).read(Map.of()).series()).isEqualTo(Map.of("spot", Series.of(4, 9)));
    }

    @Test
    void anOpenCaseReadsItsDataOnce() throws IOException {
        write("a.csv", "spot,load\n1,5\n2,6\n");
        CaseFile file = Cases.open(caseWith("time: {}\ndata: a.csv"));
        file.read();
        write("a.csv", "spot,load\n8,0\n9,0\n");
        Case changed = file.read(Map.of("hubs.site.supplies.grid.max", "load"));
        assertThat(changed.series()).isEqualTo(Map.of("spot", Series.of(1, 2), "load", Series.of(5, 6)));
    }
}
