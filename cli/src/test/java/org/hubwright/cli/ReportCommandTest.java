package org.hubwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportCommandTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {ReportCases.SEASONS, ReportCases.TRIANGLE, ReportCases.TOO_COLD})
    void savedResultsGiveTheSameReportAgain(String yaml) throws IOException {
        Path out = folder.resolve("out");
        Run.of("solve", Files.writeString(folder.resolve("case.yaml"), yaml), "--out", out);
        Path report = out.resolve("report.html");
        byte[] first = Files.readAllBytes(report);
        Files.delete(report);

        assertThat(Run.of("report", out).exitCode()).isZero();
        assertThat(Files.mismatch(report, Files.write(folder.resolve("first.html"), first)))
                .isEqualTo(-1);
    }

    @Test
    void aFolderWithoutResultsIsBadInput() {
        Run run = Run.of("report", folder);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).startsWith("error: ").contains(folder.toString());
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void solveKeepsAReportThatIsNotItsOwn() throws IOException {
        Path mine = Files.writeString(folder.resolve("report.html"), "mine");
        Run run = Run.of("solve", Run.example("cchp.yaml"), "--out", folder);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(mine).hasContent("mine");
    }
}
