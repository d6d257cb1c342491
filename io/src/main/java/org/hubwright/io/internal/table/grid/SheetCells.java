package org.hubwright.io.internal.table.grid;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.BitSet;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.hubwright.io.internal.table.cell.NumberText;
import org.hubwright.io.internal.table.cell.Stamp;

/** Copies a sheet into a grid: numbers as they are stored, dates in ISO 8601, and formulas as their results. */
final class SheetCells {
    /** Smaller counts of days are times of day or durations, not dates. */
    private static final int FIRST_DATE = 367;

    private static final int LAST_DATE = 2_900_000;

    private final Grid.Source source;
    private final Grid.Builder grid;
    private final List<String> sharedTexts;
    private final BitSet dateStyles;
    private final StringBuilder text = new StringBuilder();
    private int linesAdded;
    private int cellsAdded;

    SheetCells(Grid.Source source, Allowance allowance, List<String> sharedTexts, BitSet dateStyles) {
        this.source = source;
        this.sharedTexts = sharedTexts;
        this.dateStyles = dateStyles;
        grid = new Grid.Builder(source, allowance);
    }

    Grid read(XmlPart xml) throws XMLStreamException {
        int line = 0;
        while (xml.nextWithin(0)) {
            if (xml.is("row") && xml.depth() == 3) {
                line = xml.attribute("r").isEmpty() ? line + 1 : Integer.parseInt(xml.attribute("r"));
                readRow(xml, line);
            }
        }
        return grid.build(text.toString());
    }

    private void readRow(XmlPart xml, int line) throws XMLStreamException {
        cellsAdded = 0;
        int column = -1;
        for (int row = xml.depth(); xml.nextWithin(row); ) {
            if (xml.is("c")) {
                column = column(xml.attribute("r"), column + 1);
                readCell(xml, line, column);
            }
        }
        if (cellsAdded > 0) {
            grid.endRow(++linesAdded);
        }
    }

    /** Returns the column of an address such as AB7, from 0. */
    private static int column(String address, int otherwise) {
        int column = 0;
        for (int i = 0; i < Math.min(address.length(), 4) && address.charAt(i) >= 'A'; i++) {
            column = column * 26 + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
        }
        return column == 0 ? otherwise : column - 1;
    }

    private void readCell(XmlPart xml, int line, int column) throws XMLStreamException {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String value = "";
        String formula = "";
        for (int cell = xml.depth(); xml.nextWithin(cell); ) {
            if (xml.is("v")) {
                value = xml.text();
            } else if (xml.is("is")) {
                value = xml.richText();
            } else if (xml.is("f")) {
                formula = "=" + xml.text();
            }
        }
        if (value.isEmpty()) {
            put(line, column, type.equals("str") ? "" : formula, false);
        } else if (type.isEmpty() || type.equals("n")) {
            boolean date = !style.isEmpty() && dateStyles.get(Integer.parseInt(style) & Integer.MAX_VALUE);
            put(line, column, date ? dateText(value) : value, !date);
        } else if (type.equals("s")) {
            int index = Integer.parseInt(value);
            if (index < 0 || index >= sharedTexts.size()) {
                throw new XMLStreamException("there is no shared text " + index);
            }
            put(line, column, sharedTexts.get(index), false);
        } else {
            put(line, column, type.equals("b") ? Boolean.toString(value.equals("1")) : value, false);
        }
    }

    /** Adds a cell after the empty rows and cells before it. Empty ones at the ends, styled or not, cost nothing. */
    private void put(int line, int column, String cell, boolean typed) throws XMLStreamException {
        if (cell.isEmpty()) {
            return;
        }
        if (line <= linesAdded || column < cellsAdded) {
            throw new XMLStreamException("cells are out of order");
        }
        while (linesAdded < line - 1) {
            add("", false);
            grid.endRow(++linesAdded);
        }
        for (; cellsAdded <= column; cellsAdded++) {
            add(cellsAdded < column ? "" : cell, typed && cellsAdded == column);
        }
    }

    private void add(String cell, boolean typed) {
        grid.endCell(text.length() + cell.length(), typed);
        text.append(cell).append('\n');
    }

    private String dateText(String serial) {
        double days = NumberText.parse(serial, '.', false);
        if (Double.isNaN(days) || days < 0 || days > LAST_DATE) {
            return serial + " as a date";
        }
        Stamp stamp = Stamp.ofSerial(days, source.from1904(), 1);
        String clock = LocalTime.ofSecondOfDay(stamp.clock()).toString();
        if (days < FIRST_DATE) {
            return days == 1 ? "24:00" : clock;
        }
        return LocalDate.of(stamp.first(), stamp.second(), stamp.third()) + " " + clock;
    }
}
