package org.hubwright.io.internal.results;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.hubwright.core.study.StudyRow;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.io.internal.FormatVersion;
import org.hubwright.io.internal.text.FileErrors;

/** A line of JSON that gives the format and what a study was run on, and then a line for each finished run. */
final class Journal {
    /** Tells a journal from a user's file of the same name, so every later format must start so too. */
    private static final String START = "{\"study\":";

    /** A written line outlives the process. Only a power cut needs the slower way to the disk itself. */
    private static final long SYNC_EVERY_NANOS = 1_000_000_000;

    private final Path path;
    private final RandomAccessFile file;
    private final List<String> lines;
    private long synced = System.nanoTime();

    /** Opens and locks the file, and drops a last line that was cut off. */
    Journal(Path path) throws IOException {
        this.path = path;
        file = new RandomAccessFile(path.toFile(), "rw");
        try {
            lock();
            byte[] bytes = new byte[Math.toIntExact(file.length())];
            file.readFully(bytes);
            String text = new String(bytes, StandardCharsets.ISO_8859_1);
            if (!text.startsWith(START) && !START.startsWith(text)) {
                throw new InvalidInputException(
                        path + " is in the way and not from a study; move it or choose another folder");
            }
            int whole = text.lastIndexOf('\n') + 1;
            lines = text.substring(0, whole).lines().toList();
            file.setLength(whole);
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    private void lock() throws IOException {
        boolean locked;
        try {
            locked = file.getChannel().tryLock() != null;
        } catch (OverlappingFileLockException heldHere) {
            locked = false;
        }
        if (!locked) {
            throw new InvalidInputException(
                    "another study is writing to " + path + "; wait for it or choose another folder");
        }
    }

    /**
     * Returns the runs that did not fail.
     *
     * @throws InvalidInputException if there are any, and they were run on something else
     */
    List<StudyRow> rows(Map<String, String> identity) {
        Map<Integer, StudyRow> rows = new TreeMap<>();
        Map<String, String> earlier = new LinkedHashMap<>();
        for (int line = 0; line < lines.size(); line++) {
            try {
                Json json = Json.parse(lines.get(line).getBytes(StandardCharsets.ISO_8859_1));
                if (line == 0) {
                    json.requireFormat(path);
                    json.get("study").items().forEach(part -> earlier.put(part.name(), part.text()));
                } else {
                    StudyRow row = StudyTable.row(json);
                    rows.put(row.run(), row);
                }
            } catch (IOException | IllegalArgumentException damaged) {
                String message = "is damaged; remove this line to solve its run again, or start afresh with --restart";
                throw FileErrors.at(path.toString(), line + 1, message);
            }
        }
        rows.values().removeIf(row -> row.status() == null);
        Set<String> changed = new LinkedHashSet<>(identity.keySet());
        changed.addAll(earlier.keySet());
        changed.removeIf(name -> Objects.equals(identity.get(name), earlier.get(name)));
        if (!rows.isEmpty() && !changed.isEmpty()) {
            throw new InvalidInputException("the " + rows.size() + " finished runs in " + path
                    + " no longer fit, since "
                    + String.join(", ", changed) + " changed; undo that, choose another folder with --out, or discard"
                    + " them with --restart");
        }
        return List.copyOf(rows.values());
    }

    /** Empties the file, and notes what the runs to come depend on. */
    void begin(Map<String, String> identity) throws IOException {
        file.setLength(0);
        append(json -> {
            StudyTable.writeTexts(json, "study", identity);
            json.writeNumberField("format", FormatVersion.CURRENT);
        });
    }

    void add(StudyRow row) throws IOException {
        append(json -> StudyTable.write(json, row));
    }

    private void append(Json.Fields fields) throws IOException {
        file.write((Json.object(false, fields) + "\n").getBytes(StandardCharsets.US_ASCII));
        if (System.nanoTime() - synced > SYNC_EVERY_NANOS) {
            file.getFD().sync();
            synced = System.nanoTime();
        }
    }

    void close() throws IOException {
        try (file) {
            file.getFD().sync();
        }
    }
}
