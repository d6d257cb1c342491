package org.hubwright.io;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubwright.core.model.Case;
import org.hubwright.core.study.Study;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.io.internal.yaml.study.StudyReader;
import org.hubwright.io.internal.yaml.tree.CaseText;

/** A study file, and the case that it names. It may be shared between threads. */
public final class StudyFile {
    private final StudyReader reader;
    private final Path casePath;
    private final CaseFile caseFile;
    private final Case base;

    private StudyFile(Path file) {
        reader = new StudyReader(file, CaseText.read(file));
        casePath = reader.casePath();
        caseFile = reader.inCase(() -> Cases.open(casePath, reader.dcModel(DcModel.values(), DcModel.MATPOWER)));
        base = reader.checkAgainst(caseFile::read);
    }

    /**
     * Reads and validates a study and its case.
     *
     * @throws InvalidInputException with every problem found
     */
    public static StudyFile open(Path file) {
        return new StudyFile(file);
    }

    /** Returns the study. */
    public Study study() {
        return reader.study();
    }

    /**
     * Returns the case with the study's fixed values and these, as {@link CaseFile#read(Map)} describes.
     *
     * @throws InvalidInputException if that is no valid case
     */
    public Case read(Map<String, String> overrides) {
        return overrides.isEmpty() ? base : caseFile.read(reader.withFixed(overrides));
    }

    /** Returns the case file and then each data file that the case reads, as it is or with any of these overrides. */
    public List<Path> inputs(List<Map<String, String>> runs) {
        Set<Path> files = new LinkedHashSet<>(List.of(casePath));
        files.addAll(caseFile.dataFiles(reader.withFixed(Map.of())));
        for (Map<String, String> overrides : runs) {
            if (overrides.keySet().stream().anyMatch(path -> path.startsWith("data") || path.startsWith("scenarios"))) {
                files.addAll(dataFiles(overrides));
            }
        }
        return List.copyOf(files);
    }

    private List<Path> dataFiles(Map<String, String> overrides) {
        try {
            return caseFile.dataFiles(reader.withFixed(overrides));
        } catch (InvalidInputException becomesAFailedRow) {
            return List.of();
        }
    }
}
