package org.hubwright.io.internal.results;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubwright.core.study.StudyResult;
import org.hubwright.core.study.StudyRow;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.io.internal.AtomicFiles;

/**
 * The folder of a study. Each finished run is added to {@code runs.jsonl} at once, so that a study that was killed can
 * go on; {@code study.csv} is written at the end. One process has it open at a time.
 */
public final class StudyFolder implements AutoCloseable {
    private static final String JOURNAL = "runs.jsonl";
    private static final String TABLE = "study.csv";
    private static final String REPORT = "report.html";

    private final Path dir;
    private final Journal journal;
    private final List<StudyRow> rows;

    private StudyFolder(Path dir, Journal journal, List<StudyRow> rows) {
        this.dir = dir;
        this.journal = journal;
        this.rows = rows;
    }

    /**
     * Opens or makes a folder.
     *
     * @param inputs the files on which the rows depend
     * @param settings whatever else they depend on, by name
     * @param restart whether to discard the runs that are there
     * @throws InvalidInputException if it cannot be written, is in use, holds files that are not a study's, or holds
     *     runs of other inputs or settings
     */
    public static StudyFolder open(Path dir, List<Path> inputs, Map<String, String> settings, boolean restart) {
        Map<String, String> identity = new LinkedHashMap<>();
        for (Path input : inputs) {
            String name = String.valueOf(input.getFileName());
            identity.merge(name, digest(input), (one, other) -> one + " " + other);
        }
        identity.putAll(settings);
        try {
            for (String name : List.of(TABLE, REPORT)) {
                if (!Files.exists(dir.resolve(JOURNAL)) && Files.exists(dir.resolve(name))) {
                    throw new InvalidInputException("cannot write the study to " + dir + ": " + name
                            + " is in the way and not from a study; move it or choose another folder");
                }
            }
            if (!Files.isDirectory(dir)) {
                Files.createDirectories(dir);
            }
            return open(dir, new Journal(dir.resolve(JOURNAL)), identity, restart);
        } catch (IOException e) {
            throw AtomicFiles.cannotWrite(dir, e);
        }
    }

    private static StudyFolder open(Path dir, Journal journal, Map<String, String> identity, boolean restart)
            throws IOException {
        try {
            List<StudyRow> rows = restart ? List.of() : journal.rows(identity);
            if (rows.isEmpty()) {
                journal.begin(identity);
                Files.deleteIfExists(dir.resolve(TABLE));
                Files.deleteIfExists(dir.resolve(REPORT));
            }
            return new StudyFolder(dir, journal, rows);
        } catch (IOException | RuntimeException e) {
            journal.close();
            throw e;
        }
    }

    private static String digest(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException | NoSuchAlgorithmException e) {
            throw new InvalidInputException("cannot read " + file + ": " + e.getMessage());
        }
    }

    /** Returns the runs that were finished when the folder was opened. Failed ones are left out, to be tried again. */
    public List<StudyRow> finished() {
        return rows;
    }

    /**
     * Adds a finished run, which from now on outlives the process.
     *
     * @throws InvalidInputException if it cannot be written
     */
    public void add(StudyRow row) {
        try {
            journal.add(row);
        } catch (IOException e) {
            throw AtomicFiles.cannotWrite(dir.resolve(JOURNAL), e);
        }
    }

    /**
     * Writes the table, and further files such as {@code report.html} by their names.
     *
     * @throws InvalidInputException if one cannot be written
     */
    public void write(StudyResult result, Map<String, String> furtherFiles) {
        AtomicFiles.writeString(dir.resolve(TABLE), StudyTable.csv(result));
        furtherFiles.forEach((name, text) -> AtomicFiles.writeString(dir.resolve(name), text));
    }

    @Override
    public void close() {
        try {
            journal.close();
        } catch (IOException e) {
            throw AtomicFiles.cannotWrite(dir.resolve(JOURNAL), e);
        }
    }
}
