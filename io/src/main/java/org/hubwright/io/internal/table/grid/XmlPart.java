package org.hubwright.io.internal.table.grid;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams the elements of one part of a workbook by their local names, in bounded memory. */
final class XmlPart implements AutoCloseable {
    private static final int DEEPEST = 100;

    /** A cell of Excel holds 32,767 characters. */
    private static final int LONGEST_TEXT = 200_000;

    private final WorkbookParts archive;
    private final InputStream in;
    private final XMLStreamReader xml;
    private int depth;
    private long bytesSinceEvent;

    XmlPart(WorkbookParts archive, InputStream unpacked) throws IOException, XMLStreamException {
        this.archive = archive;
        in = unpacked;
        PushbackInputStream bytes = new PushbackInputStream(new Metered(unpacked));
        int first = bytes.read();
        if (first == 0xEF) {
            bytes.skipNBytes(2);
        } else {
            bytes.unread(first);
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Java 24 and later count each &amp; towards limits that a long sheet passes; without a DTD none is needed.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        // Left to decode for itself, the parser prints to standard error when it meets a bad byte.
        xml = factory.createXMLStreamReader(
                new InputStreamReader(bytes, first >= 0xFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
    }

    /** Returns how many elements are open, the current one included. */
    int depth() {
        return depth;
    }

    /** Moves to the next element within the one at a depth, and returns whether there is one; 0 is the whole part. */
    boolean nextWithin(int parent) throws XMLStreamException {
        while (depth >= parent && xml.hasNext()) {
            if (advance() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    /** Returns an attribute of the current element, or an empty text. */
    String attribute(String name) {
        String value = xml.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    /** Returns the text of the current element, and moves to its end. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            int event = advance();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                checkLength(text.append(xml.getText()).length());
            }
        }
        return text.toString();
    }

    /** Returns the runs of a rich text without its phonetic hints, and moves to its end. */
    String richText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; nextWithin(own); ) {
            if (is("t")) {
                checkLength(text.append(text()).length());
            } else if (is("rPh")) {
                text();
            }
        }
        return text.toString().replace("_x000D_", "");
    }

    private int advance() throws XMLStreamException {
        bytesSinceEvent = 0;
        int event = xml.next();
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        if (depth > DEEPEST) {
            throw new XMLStreamException("elements are nested too deeply");
        }
        return event;
    }

    private void checkLength(long length) {
        if (length > LONGEST_TEXT) {
            throw archive.refusal("it holds a text of more than the limit of 200,000 characters");
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** Counts what is really unpacked, as an archive's declared sizes may be wrong. */
    private final class Metered extends FilterInputStream {
        Metered(InputStream unpacked) {
            super(unpacked);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            archive.spend(Math.max(0, count));
            bytesSinceEvent += count;
            checkLength(bytesSinceEvent / 4);
            return count;
        }
    }
}
