package org.hubwright.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.hubwright.core.model.Case;
import org.hubwright.io.StudyFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyZipTest {
    @Test
    void aStudyReadsTheSameFromItsZipOnceItsFilesAreGone(@TempDir Path folder) throws IOException {
        Path prices = Files.writeString(folder.resolve("prices.csv"), "price\n3\n4\n");
        Files.writeString(folder.resolve("dear.csv"), "price\n30\n40\n");
        try (OutputStream out = Files.newOutputStream(folder.resolve("loads.xlsx"));
                Workbook book = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("loads");
            sheet.value(0, 0, "load");
            sheet.value(1, 0, 1);
            sheet.value(2, 0, 2);
        }
        Files.writeString(folder.resolve("site.yaml"), """
                format: 1
                time: {step: 1h}
                data: [loads.xlsx, '%s']
                hubs: {site: {supplies: {grid: {carrier: p, price: price}}, demands: {use: {carrier: p, load: load}}}}
                """.formatted(prices));
        Path file = Files.writeString(
                Files.createDirectory(folder.resolve("studies")).resolve("study.yaml"),
                "{format: 1, case: ../site.yaml, grid: {data.2: [prices.csv, dear.csv]}}");
        StudyFile original = StudyFile.open(file);
        Map<String, String> dear = Map.of("data.2", "dear.csv");
        List<Path> inputs = new ArrayList<>(original.inputs(List.of(dear)));
        inputs.add(file);
        Case expected = original.read(dear);

        Path zip = StudyZip.pack(inputs);
        for (Path input : inputs) {
            Files.delete(input);
        }
        StudyFile shipped = StudyFile.open(StudyZip.open(zip, StudyZip.nameOf(file)));

        assertThat(shipped.read(Map.of())).isEqualTo(original.read(Map.of()));
        assertThat(shipped.read(dear)).isEqualTo(expected).isNotEqualTo(original.read(Map.of()));
    }
}
