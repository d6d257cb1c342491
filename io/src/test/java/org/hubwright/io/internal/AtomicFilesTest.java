package org.hubwright.io.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hubwright.core.validation.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
    @TempDir
    Path dir;

    @Test
    void makesTheFolderAndWritesThroughALink() throws IOException {
        Path file = dir.resolve("a/b.txt");
        AtomicFiles.writeString(file, "first");
        Path link = Files.createSymbolicLink(dir.resolve("link"), file);
        AtomicFiles.writeString(link, "Wärme");
        assertThat(link).isSymbolicLink();
        assertThat(Files.readString(file)).isEqualTo("Wärme");
    }

    @Test
    void aFailureLeavesTheFileAsItWasAndNothingElse() throws IOException {
        Path file = Files.writeString(dir.resolve("a.txt"), "first");
        assertThatThrownBy(() -> AtomicFiles.write(file, out -> {
                    out.write("x".repeat(100_000));
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("a.txt", "No space left");
        assertThat(file).hasContent("first");
        assertThat(dir.toFile().list()).containsExactly("a.txt");
    }

    @Test
    void refusesAFolder() {
        assertThatThrownBy(() -> AtomicFiles.writeString(dir, ""))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("is a folder");
    }
}
