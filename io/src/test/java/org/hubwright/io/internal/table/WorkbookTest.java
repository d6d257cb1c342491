package org.hubwright.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    private static final String HEADER = "<row r='2'><c r='A2' t='inlineStr'><is><t>time</t></is></c>"
            + "<c r='B2' t='inlineStr'><is><t>x</t></is></c></row>";

    @TempDir
    Path folder;

    /** Returns the smallest workbook that has some rows; it has no styles. */
    static byte[] workbook(String properties, String rows) throws IOException {
        String[] parts = {
            "[Content_Types].xml", "<Types/>",
            "xl/workbook.xml",
                    "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
                            + properties + "<sheets><sheet name='S' sheetId='1' r:id='s'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
                    "<Relationships><Relationship Id='s' Target='worksheets/s.xml'/>"
                            + "<Relationship Id='t' Type='a/sharedStrings' Target='/xl/texts.xml'/></Relationships>",
            "xl/worksheets/s.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>",
            "xl/texts.xml", "<sst><si><r><t>sp</t></r><r><t>ot</t></r><rPh><t>hint</t></rPh></si></sst>"
        };
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < parts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(parts[i]));
                zip.write(parts[i + 1].getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static String row(int line, double serial, String cell) {
        return "<row r='" + line + "'><c><v>" + serial + "</v></c>" + cell + "</row>";
    }

    @ParameterizedTest
    @CsvSource({"<workbookPr/>, 45670.5", "<workbookPr date1904='1'/>, 44208.5"})
    void countsDaysFromTheWorkbooksOwnYear(String properties, double noon) throws IOException {
        String rows =
                HEADER + row(3, noon, "<c><v>1.234</v></c>") + row(5, noon + 1 / 24.0, "<c><f>1+1</f><v>2</v></c>");
        JoinedSeries joined =
                new DataFolder(folder).bytes(workbook(properties, rows)).read("x");
        assertThat(joined.start()).isEqualTo("2025-01-13T12:00:00Z");
        assertThat(joined.series().get("x").toArray()).containsExactly(1.234, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            <c><f>A1*2</f></c>                              § no stored result
            <c t='e'><f>1/0</f><v>#DIV/0!</v></c>           § missing ('#DIV/0!')
            <c t='b'><v>1</v></c>                           § 'true' is not a number
            <c t='inlineStr'><is><t>1.234</t></is></c>      § ambiguous
            """)
    void namesTheSheetAndRowOfABadCell(String cell, String message) throws IOException {
        assertThat(new DataFolder(folder)
                        .bytes(workbook("", HEADER + row(7, 45670, cell)))
                        .errors("x"))
                .contains(":7: sheet 'S': column 'x'", message);
    }

    @Test
    void readsRichTextAndIsoDatesAndSparseCells() throws IOException {
        String rows = "<row><c r='B1' t='s'><v>0</v></c></row>"
                + "<row><c t='d'><v>2025-01-13T12:00:00</v></c><c><v>1E-2</v></c><c r='XFD2' s='1'/></row>";
        JoinedSeries joined = new DataFolder(folder).bytes(workbook("", rows)).read("spot");
        assertThat(joined.start()).isEqualTo("2025-01-13T12:00:00Z");
        assertThat(joined.series().get("spot").toArray()).containsExactly(0.01);
    }

    @Test
    void searchesEverySheetUnlessOneIsNamed() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            workbook.newWorksheet("Notes").value(0, 0, "Made up");
            for (int year = 2024; year <= 2025; year++) {
                Worksheet sheet = workbook.newWorksheet("Y" + year);
                sheet.value(0, 0, "x");
                sheet.value(0, 1, "only" + year);
                sheet.value(1, 0, year);
                sheet.value(1, 1, 0.25);
                sheet.style(1, 1).format("0.0 \"MWh\";[Red]-0.0").set();
            }
        }
        byte[] file = bytes.toByteArray();
        assertThat(new DataFolder(folder).bytes(file).values("only2025")).containsExactly(0.25);
        assertThat(new DataFolder(folder).bytes(file).errors("x")).contains("Y2024", "Y2025", "option sheet");
        assertThat(new DataFolder(folder).bytes(file, "sheet=y2025").values("x"))
                .containsExactly(2025);
        assertThat(new DataFolder(folder).bytes(file, "sheet=2").values("x")).containsExactly(2024);
        assertThat(new DataFolder(folder).bytes(file, "sheet=Note").errors()).contains("did you mean 'Notes'");
    }

    @Test
    void refusesWhatUnpacksTooFarOrIsDamaged() throws IOException {
        byte[] bomb = workbook("", HEADER);
        // The unpacked size stands 22 bytes before the name in the archive's directory, lowest byte first.
        bomb[new String(bomb, StandardCharsets.ISO_8859_1).lastIndexOf("xl/worksheets/s.xml") - 22 + 3] = 0x20;
        assertThat(new DataFolder(folder).bytes(bomb).errors()).contains("400 MB");
        String longCell = row(1, 1, "<c><v>" + "9".repeat(300_000) + "</v></c>");
        assertThat(new DataFolder(folder).bytes(workbook("", longCell)).errors())
                .contains("200,000");
        assertThat(new DataFolder(folder)
                        .bytes(workbook("", "<!--" + "<".repeat(900_000) + "-->"))
                        .errors())
                .contains("200,000");
        assertThat(new DataFolder(folder)
                        .bytes(workbook("", row(2_000_000_000, 1, "")))
                        .errors())
                .contains("1,100,000");
        assertThat(new DataFolder(folder).bytes(workbook("", "<row>")).errors()).contains("damaged");
    }
}
