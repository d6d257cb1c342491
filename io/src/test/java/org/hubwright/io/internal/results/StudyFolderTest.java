package org.hubwright.io.internal.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hubwright.core.validation.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyFolderTest {
    @Test
    void theRunsOfANewerFormatAreNeitherReadNorLost(@TempDir Path dir) throws IOException {
        Path journal = dir.resolve("runs.jsonl");
        StudyFolder.open(dir, List.of(), Map.of(), false).close();
        assertThat(journal).hasContent("{\"study\":{},\"format\":1}");

        String newer = "{\"study\":{},\"format\":2}\n{\"other\":1}\n";
        Files.writeString(journal, newer);
        assertThatThrownBy(() -> StudyFolder.open(dir, List.of(), Map.of(), false))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("runs.jsonl", "format 2", "install a newer Hubwright");
        assertThat(journal).hasContent(newer);
    }
}
