package org.hubwright.io.internal.table.grid;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.hubwright.core.internal.Spelling;
import org.hubwright.io.internal.table.cell.CellText;
import org.hubwright.io.internal.text.Excerpts;
import org.hubwright.io.internal.text.FileErrors;

/**
 * Reads the values of xlsx workbooks with the JDK's zip and XML streams. The light xlsx libraries also track formulas,
 * at a cost that grows with the square of the rows, and cannot be held to limits.
 */
public final class Workbooks {
    private record Sheet(String name, String link, boolean visible) {}

    /** The room for shared texts, each of which takes this much beside its characters. */
    private static final long MOST_SHARED_BYTES = 150_000_000;

    private static final int BYTES_A_TEXT = 50;

    private final WorkbookParts archive;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> sharedTexts = new ArrayList<>();
    private boolean from1904;

    private Workbooks(WorkbookParts archive) {
        this.archive = archive;
    }

    /** Returns the sheet with a name or a number from 1, or all visible sheets if that is empty. */
    public static List<Grid> read(Path file, String sheet, Allowance allowance) {
        try (WorkbookParts archive = new WorkbookParts(file)) {
            return new Workbooks(archive).grids(file, sheet, allowance);
        } catch (IOException | XMLStreamException | IllegalArgumentException e) {
            throw FileErrors.in(file, "it is a damaged xlsx workbook; save it again, as xlsx or CSV");
        }
    }

    private List<Grid> grids(Path file, String wanted, Allowance allowance) throws IOException, XMLStreamException {
        String workbook = "xl/workbook.xml";
        for (WorkbookParts.Link link : archive.links("")) {
            workbook = link.type().endsWith("/officeDocument") ? link.target() : workbook;
        }
        if (!archive.has(workbook) || workbook.endsWith(".bin")) {
            throw archive.refusal("it is a zip archive, or an ods or xlsb file; unpack it, or save it as xlsx or CSV");
        }
        readSheetList(workbook);
        Map<String, String> targets = new HashMap<>();
        BitSet dateStyles = new BitSet();
        for (WorkbookParts.Link link : archive.links(workbook)) {
            targets.put(link.id(), link.target());
            if (link.type().endsWith("/styles") && archive.has(link.target())) {
                dateStyles = DateStyles.read(archive, link.target());
            } else if (link.type().endsWith("/sharedStrings") && archive.has(link.target()) && sharedTexts.isEmpty()) {
                readSharedTexts(link.target());
            }
        }
        List<Grid> grids = new ArrayList<>();
        for (Sheet sheet : choose(wanted)) {
            try (XmlPart xml = archive.open(targets.getOrDefault(sheet.link(), ""))) {
                Grid.Source source = new Grid.Source(file.toString(), sheet.name(), Grid.NO_SEPARATOR, from1904);
                grids.add(new SheetCells(source, allowance, sharedTexts, dateStyles).read(xml));
            }
        }
        return grids;
    }

    private void readSheetList(String part) throws IOException, XMLStreamException {
        try (XmlPart xml = archive.open(part)) {
            while (xml.nextWithin(0)) {
                if (xml.is("workbookPr")) {
                    from1904 |= List.of("1", "true").contains(xml.attribute("date1904"));
                } else if (xml.is("sheet")) {
                    String name = xml.attribute("name");
                    boolean visible = List.of("", "visible").contains(xml.attribute("state"));
                    sheets.add(new Sheet(name.isEmpty() ? "?" : name, xml.attribute("id"), visible));
                    archive.checkCount(sheets.size());
                }
            }
        }
    }

    private void readSharedTexts(String part) throws IOException, XMLStreamException {
        long bytes = 0;
        try (XmlPart xml = archive.open(part)) {
            while (xml.nextWithin(0)) {
                if (xml.is("si")) {
                    String text = xml.richText();
                    sharedTexts.add(text);
                    bytes += BYTES_A_TEXT + 2L * text.length();
                }
                if (bytes > MOST_SHARED_BYTES) {
                    throw archive.refusal("its texts take more than the limit of 150 MB; save the sheet as CSV");
                }
            }
        }
    }

    private List<Sheet> choose(String wanted) {
        if (wanted.isEmpty()) {
            return sheets.stream().filter(Sheet::visible).toList();
        }
        List<String> names = sheets.stream().map(Sheet::name).toList();
        int index = names.stream().map(CellText::fold).toList().indexOf(CellText.fold(wanted));
        index = index < 0 && wanted.matches("[0-9]{1,6}") ? Integer.parseInt(wanted) - 1 : index;
        if (index < 0 || index >= sheets.size()) {
            throw archive.refusal("there is no sheet " + Excerpts.quote(wanted) + "; " + Spelling.hint(wanted, names));
        }
        return List.of(sheets.get(index));
    }
}
