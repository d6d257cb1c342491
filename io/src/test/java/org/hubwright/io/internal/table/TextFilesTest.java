package org.hubwright.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hubwright.io.internal.text.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, Wärme €",
        "UTF-16, 热",
        "UTF-16LE, Wärme",
        "UTF-16BE, Wärme",
        "x-UTF-16LE-BOM, 热",
        "X-UTF-32LE-BOM, 热",
        "windows-1252, Wärme €",
        "windows-1250, Ciepło",
        "windows-1251, Тепло",
        "GBK, 热负荷",
        "Shift_JIS, 電力需要",
        "x-MacRoman, Wärme",
        "IBM850, Wärme"
    })
    void findsANameInAnyEncoding(String encoding, String name) {
        byte[] bytes = ("a;" + name + "\r\n0;1,5\r0;2\r\r\n0;3").getBytes(Charset.forName(encoding));
        assertThat(new DataFolder(folder).bytes(bytes).values(name)).containsExactly(1.5, 2, 3);
    }

    @Test
    void aStrayByteDoesNotSpoilUtf8() throws IOException {
        byte[] bytes = "ü ü #\r\nb".getBytes(StandardCharsets.UTF_8);
        bytes[6] = (byte) 0xE4;
        assertThat(TextFiles.read(Files.write(folder.resolve("a"), bytes))).isEqualTo("ü ü \uFFFD\nb");
    }

    @Test
    void saysWhyAFileCannotBeRead() throws IOException {
        assertThat(new DataFolder(folder).file(folder.resolve("absent.csv")).errors())
                .contains("no such file");
        assertThat(new DataFolder(folder).file(folder).errors()).contains("folder");
        assertThat(new DataFolder(folder).bytes(new byte[0]).errors()).contains("empty");
        assertThat(new DataFolder(folder)
                        .bytes(new byte[] {31, -117, 8, 1, 2, 3, 4})
                        .errors())
                .contains("not a text");
        assertThat(new DataFolder(folder).bytes(new byte[] {-48, -49, 17, -32}).errors())
                .contains("old xls");
        try (RandomAccessFile large =
                new RandomAccessFile(folder.resolve("large").toFile(), "rw")) {
            large.setLength(64_000_001);
        }
        assertThat(new DataFolder(folder).file(folder.resolve("large")).errors())
                .contains("64 MB");
        try (RandomAccessFile large =
                new RandomAccessFile(folder.resolve("large").toFile(), "rw")) {
            large.setLength(64_000_000);
        }
        assertThat(new DataFolder(folder)
                        .text("x¶1")
                        .file(folder.resolve("large"))
                        .errors())
                .contains("64 million");
        assertThat(new DataFolder(folder).text("1¶".repeat(1_100_001)).errors()).contains("1,100,000 rows");
        assertThat(new DataFolder(folder)
                        .text("1,".repeat(17_000), "separator=,")
                        .errors())
                .contains("16,384 columns");
    }

    @ParameterizedTest
    @ValueSource(strings = {"by=place", "encoding=?", "zone=Berlin", "header=0", "fill=next", "decimal=;", "rename=x"})
    void refusesAWrongOption(String option) {
        assertThat(new DataFolder(folder).text("x¶1", option).errors("x")).startsWith(option.split("=")[0] + ": ");
    }
}
