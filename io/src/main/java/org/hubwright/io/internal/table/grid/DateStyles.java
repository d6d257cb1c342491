package org.hubwright.io.internal.table.grid;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Finds the styles that show a number as a date or a time; nothing else marks one in a workbook. */
final class DateStyles {
    /** The parts of a number format that are no codes: quoted text, escapes, colours and locales. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");

    /** Codes of a date, and none of a number, which may be followed by a unit that is not quoted. */
    private static final Pattern DATE_CODES = Pattern.compile("[^#?0]*[ydhms][^#?]*");

    private static final int LONGEST_FORMAT = 255;

    private DateStyles() {}

    /** Returns the indices of those styles in a part. */
    static BitSet read(WorkbookParts archive, String part) throws IOException, XMLStreamException {
        Map<Integer, Boolean> custom = new HashMap<>();
        BitSet dates = new BitSet();
        try (XmlPart xml = archive.open(part)) {
            int style = 0;
            while (xml.nextWithin(0)) {
                boolean formats = xml.is("numFmts");
                boolean styles = xml.is("cellXfs");
                for (int list = xml.depth(); (formats || styles) && xml.nextWithin(list); ) {
                    String id = xml.attribute("numFmtId");
                    int format = id.isEmpty() ? 0 : Integer.parseInt(id);
                    if (xml.is("numFmt")) {
                        custom.put(format, isDate(xml.attribute("formatCode")));
                    } else if (xml.is("xf")) {
                        dates.set(style++, custom.getOrDefault(format, isBuiltInDate(format)));
                    }
                    archive.checkCount(Math.max(style, custom.size()));
                }
            }
        }
        return dates;
    }

    private static boolean isDate(String codes) {
        return codes.length() <= LONGEST_FORMAT
                && DATE_CODES
                        .matcher(
                                LITERALS.matcher(codes.toLowerCase(Locale.ROOT)).replaceAll(""))
                        .matches();
    }

    /** These formats have fixed numbers, and no codes in the file. */
    private static boolean isBuiltInDate(int id) {
        return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
    }
}
