package org.hubwright.io.internal.table.grid;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.io.internal.text.FileErrors;

/** The parts of an xlsx file, with a limit on how much is unpacked. */
final class WorkbookParts implements AutoCloseable {
    /** A link from one part to another; the type is a URI whose end names the kind of part. */
    record Link(String id, String type, String target) {}

    /** The most sheets, links or styles. Excel allows 65,490 styles. */
    private static final int MOST_ITEMS = 100_000;

    private static final long MOST_UNPACKED = 400_000_000;

    private final Path file;
    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new HashMap<>();
    private long unpacked;

    WorkbookParts(Path file) throws IOException {
        this.file = file;
        zip = zip(file);
        for (ZipEntry entry : Collections.list(zip.entries())) {
            entries.put(key(entry.getName()), entry);
        }
    }

    /** A workbook that is itself in an archive, as on a cluster's worker, has to be copied out first. */
    private static ZipFile zip(Path file) throws IOException {
        if (file.getFileSystem().equals(FileSystems.getDefault())) {
            return new ZipFile(file.toFile());
        }
        Path copy = Files.createTempFile("hubwright", ".xlsx");
        try (OutputStream out = Files.newOutputStream(copy)) {
            Files.copy(file, out);
        }
        return new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE);
    }

    private static String key(String part) {
        return part.replace('\\', '/').toLowerCase(Locale.ROOT);
    }

    boolean has(String part) {
        return entries.containsKey(key(part));
    }

    XmlPart open(String part) throws IOException, XMLStreamException {
        ZipEntry entry = entries.get(key(part));
        if (entry == null) {
            throw new IOException("there is no part " + part);
        }
        checkSize(unpacked + entry.getSize());
        return new XmlPart(this, zip.getInputStream(entry));
    }

    /** Returns the links of a part, or of the whole package for an empty name, with targets from the root. */
    List<Link> links(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String name = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        List<Link> links = new ArrayList<>();
        if (has(name)) {
            try (XmlPart xml = open(name)) {
                while (xml.nextWithin(0)) {
                    String target = xml.attribute("Target");
                    target = target.startsWith("/") ? target.substring(1) : folder + target;
                    links.add(new Link(xml.attribute("Id"), xml.attribute("Type"), target));
                    checkCount(links.size());
                }
            }
        }
        return links;
    }

    void spend(int bytes) {
        unpacked += bytes;
        checkSize(unpacked);
    }

    private void checkSize(long bytes) {
        if (bytes > MOST_UNPACKED) {
            throw refusal("it unpacks to more than the limit of 400 MB; name one sheet, or save it as CSV");
        }
    }

    void checkCount(int items) {
        if (items > MOST_ITEMS) {
            throw refusal("it has more than the limit of 100,000 sheets or styles");
        }
    }

    InvalidInputException refusal(String message) {
        return FileErrors.in(file, message);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
