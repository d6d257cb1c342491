package org.hubwright.io.internal.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A made-up table of hours around a change of the clocks, which can be saved in many ways. */
final class SavedTable {
    static final String NAME = "Wärme";
    static final ZoneId ZONE = ZoneId.of("Europe/Berlin");

    private static final List<String> STAMPS = List.of(
            "yyyy-MM-dd HH:mm",
            "yyyy-MM-dd'T'HH:mm:ssXXX",
            "dd.MM.yyyy HH:mm",
            "M/d/yyyy h:mm a",
            "dd/MM/yyyy HH:mm:ss",
            "d MMM yyyy HH:mm",
            "yyyyMMdd:HHmm",
            "dd.MM.yyyy'¦'HH:mm",
            "MMM d, yyyy h a");

    final Instant start;
    final double[] values;
    private final Random random;

    SavedTable(long seed) {
        random = new Random(seed);
        start = Instant.parse(pick(List.of("2025-03-29T20:00:00Z", "2025-10-25T20:00:00Z", "2024-02-28T20:00:00Z")));
        values = random.ints(8 + random.nextInt(30), -999_999, 999_999)
                .mapToDouble(cents -> cents / 100.0)
                .toArray();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    byte[] save() throws IOException {
        return random.nextInt(8) == 0 ? asWorkbook() : asText();
    }

    private ZonedDateTime time(int row) {
        return start.plusSeconds(3600L * row).atZone(ZONE);
    }

    byte[] asText() {
        String separator = pick(List.of(",", ";", "\t", "|"));
        String pattern = pick(STAMPS);
        String marks = pick(List.of(".", ",", ".,", ",.", ",\u00a0", ".'"));
        String minus = pick(List.of("-", "−"));
        List<String> rows = new ArrayList<>();
        for (int row = 0; row < values.length; row++) {
            String number = String.format(Locale.ROOT, "%,.2f", values[row])
                    .replace(",", "G")
                    .replace('.', marks.charAt(0))
                    .replace("G", marks.substring(1))
                    .replace("-", minus);
            rows.add(DateTimeFormatter.ofPattern(pattern, Locale.US).format(time(row)) + "¦" + number
                    + pick(List.of("", "¦", "¦a; b, \"c\"", "¦n/a", "¦x\ny")));
        }
        if (random.nextBoolean()) {
            Collections.reverse(rows);
        }
        String timeNames = pattern.contains("¦") ? "Date¦Time" : "Time";
        rows.add(random.nextInt(rows.size()), pick(List.of("", "¦¦", "# checked")));
        rows.add(0, pick(List.of("", timeNames.replaceAll("\\w", "") + "¦kW")));
        rows.add(0, timeNames + "¦" + pick(List.of(NAME, " WÄRME ", "wärme")) + "¦Note");
        rows.add(0, pick(List.of("", "Meter 7, north", "Exported¦2025-01-01", "# made up")));
        rows.add(pick(List.of("", "Total¦1", "Source: made up")));
        String end = pick(List.of("\n", "\r\n", "\r"));
        String padding = pick(List.of("", " "));
        boolean quoteAll = random.nextBoolean();
        StringBuilder text = new StringBuilder();
        for (String row : rows) {
            List<String> cells = new ArrayList<>();
            for (String cell : row.split("¦", -1)) {
                boolean quote = quoteAll || cell.contains(separator) || cell.contains("\"") || cell.contains("\n");
                cells.add(quote ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
            }
            text.append(String.join(separator + padding, cells)).append(end);
        }
        List<String> encodings = List.of("UTF-8", "UTF-16", "UTF-16LE", minus.equals("-") ? "windows-1252" : "UTF-8");
        return text.toString().getBytes(Charset.forName(pick(encodings)));
    }

    private byte[] asWorkbook() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Data");
            int top = 1 + random.nextInt(3);
            boolean twoColumns = random.nextBoolean();
            sheet.value(0, 0, "Made up");
            sheet.value(top, 1, "When");
            sheet.value(top, 3, NAME);
            for (int row = 0; row < values.length; row++) {
                LocalDateTime time = time(row).toLocalDateTime();
                sheet.value(top + 1 + row, 1, twoColumns ? time.withHour(0) : time);
                sheet.style(top + 1 + row, 1).format("[$-407]dd\\.mm\\.yyyy").set();
                if (twoColumns) {
                    sheet.value(top, 2, "Clock");
                    sheet.value(top + 1 + row, 2, time.getHour() / 24.0);
                    sheet.style(top + 1 + row, 2).format("hh:mm").set();
                }
                sheet.value(top + 1 + row, 3, values[row]);
            }
        }
        return bytes.toByteArray();
    }
}
