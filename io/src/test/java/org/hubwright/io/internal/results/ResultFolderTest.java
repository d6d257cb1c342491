package org.hubwright.io.internal.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hubwright.core.result.Result;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.io.Results;
import org.hubwright.io.internal.AtomicFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
    private static final Result SECOND = Samples.simple("site", 1, 2);

    @TempDir
    Path dir;

    @Test
    void anEarlierResultGoesAndTheUsersFilesStay() throws IOException {
        Files.writeString(dir.resolve("case.yaml"), "mine");
        Results.write(Samples.plan(), dir, Map.of("design.yaml", "design", "report.html", "first"));
        Files.writeString(dir.resolve("report.html"), "made again");
        Results.write(Samples.infeasible(), dir, Map.of("report.html", "second"));
        assertThat(Samples.contents(dir))
                .containsOnlyKeys("case.yaml", "report.html", "summary.json", "solved-case.yaml", "result-index.json")
                .containsEntry("case.yaml", "mine")
                .containsEntry("report.html", "second");
    }

    @Test
    void anInterruptedThreadStillSavesItsResult() {
        Results.write(Samples.plan(), dir);
        Thread.currentThread().interrupt();
        try {
            Results.write(SECOND, dir);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(Results.read(dir).objective()).isEqualTo(6);
    }

    @Test
    void anEditedFileIsKeptAside() throws IOException {
        for (String edit : List.of("one", "two")) {
            Results.write(SECOND, dir, Map.of("design.yaml", "design"));
            Files.writeString(dir.resolve("design.yaml"), edit);
        }
        Results.write(SECOND, dir);
        assertThat(Samples.contents(dir))
                .containsEntry("design.edited.yaml", "one")
                .containsEntry("design.edited-2.yaml", "two")
                .doesNotContainKey("design.yaml");
    }

    @Test
    void aForeignFileIsNeverOverwritten() throws IOException {
        Results.write(Samples.infeasible(), dir);
        Files.writeString(dir.resolve("prices.csv"), "mine");
        Files.writeString(dir.resolve("design.yaml"), "mine");
        Map<String, String> before = Samples.contents(dir);
        assertThatThrownBy(() -> Results.checkWritable(dir, "design.yaml"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("design.yaml, prices.csv are in the way");
        assertThatThrownBy(() -> Results.write(SECOND, dir))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("prices.csv is in the way");
        assertThat(Samples.contents(dir)).isEqualTo(before);
    }

    @Test
    void aPlaceThatCannotBeWrittenIsNamed() throws IOException {
        Results.checkWritable(dir.resolve("a/b"));
        Results.checkWritable(dir);
        assertThat(dir).isEmptyDirectory();
        Path file = Files.writeString(dir.resolve("file"), "mine");
        for (Path place : List.of(file, file.resolve("out"))) {
            assertThatThrownBy(() -> Results.checkWritable(place))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("is a file");
            assertThatThrownBy(() -> Results.write(SECOND, place))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("cannot write " + place);
        }
        for (String name : List.of("../report.html", "flows.csv", "")) {
            assertThatThrownBy(() -> Results.write(SECOND, dir, Map.of(name, "")))
                    .isInstanceOf(IllegalArgumentException.class);
        }
    }

    @Test
    void aFailureWhileWritingLeavesTheEarlierResult() throws IOException {
        Results.write(Samples.plan(), dir);
        Map<String, String> before = Samples.contents(dir);
        AtomicFiles.Content failing = out -> {
            out.write("half");
            throw new IOException("No space left on device");
        };
        assertThatThrownBy(() -> new ResultFolder(dir).replace(Map.of("flows.csv", failing), sums -> ""))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("No space left");
        assertThat(Samples.contents(dir)).isEqualTo(before);
    }

    @Test
    void aKillAfterAnyStepLeavesTheEarlierResultWhole() throws IOException {
        Results.write(Samples.plan(), dir);
        Map<String, String> before = Samples.contents(dir);
        Map<String, AtomicFiles.Content> files = new TreeMap<>();
        for (String name : List.of("summary.json", "flows.csv", "report.html")) {
            files.put(name, out -> out.write("new"));
        }
        // The journal, each old file out, the new files and their index in; the step after those commits.
        int uncommitted = 1 + before.size() + files.size() + 1;
        for (int done = 0; done <= uncommitted; done++) {
            Files.createDirectories(dir.resolve(".hubwright-writing/new"));
            Files.createDirectories(dir.resolve(".hubwright-writing/old"));
            List<Swap.Step> steps = new ResultFolder(dir).prepare(files, sums -> "new");
            assertThat(steps).hasSize(uncommitted + 1);
            for (Swap.Step step : steps.subList(0, done)) {
                step.run();
            }
            Map<String, String> seen = Samples.contents(dir);
            seen.remove(".hubwright-writing");
            if ("new".equals(seen.get("summary.json"))) {
                assertThat(seen)
                        .hasSize(4)
                        .allSatisfy((name, text) -> assertThat(text).startsWith("new"));
            } else if (seen.containsKey("summary.json")) {
                assertThat(seen).isEqualTo(before);
            }
            assertThat(Results.json(Results.read(dir))).isEqualTo(Results.json(Samples.plan()));
            Results.checkWritable(dir);
            assertThat(Samples.contents(dir)).isEqualTo(before);
        }
    }
}
