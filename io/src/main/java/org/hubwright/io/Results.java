package org.hubwright.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hubwright.core.result.Result;
import org.hubwright.core.study.StudyResult;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.io.internal.results.ResultWriter;
import org.hubwright.io.internal.results.SavedResult;
import org.hubwright.io.internal.results.StudyTable;
import org.hubwright.io.internal.results.SummaryJson;

/** Writes a result to a folder and reads it back, and gives the table of a study as text. */
public final class Results {
    private Results() {}

    /** Returns the summary as one JSON object in ASCII, with null for a number that is not finite. */
    public static String json(Result result) {
        return SummaryJson.json(result);
    }

    /** Returns a study's table as one JSON object in ASCII. */
    public static String json(StudyResult study) {
        return StudyTable.json(study);
    }

    /** Returns a study's table as the text of {@code study.csv}. */
    public static String csv(StudyResult study) {
        return StudyTable.csv(study);
    }

    /**
     * Tests, without leaving anything behind, that a result could be written to a folder. Call it before a long solve.
     *
     * @param furtherFiles the names of the files that will be written with the result
     * @throws InvalidInputException if it cannot be written, or a file that is not from an earlier result is in the way
     */
    public static void checkWritable(Path dir, String... furtherFiles) {
        ResultWriter.checkWritable(dir, List.of(furtherFiles));
    }

    /**
     * Writes a result to a folder, in place of any earlier one.
     *
     * @throws InvalidInputException if it cannot be written, or a file that is not from an earlier result is in the way
     */
    public static void write(Result result, Path dir) {
        write(result, dir, Map.of());
    }

    /**
     * Writes a result and further files, such as a report, to a folder in one step. The files of an earlier result go,
     * all others stay, and after a failure the earlier result is whole.
     *
     * @param furtherFiles the text of each by its plain name
     * @throws InvalidInputException if it cannot be written, or a file that is not from an earlier result is in the way
     */
    public static void write(Result result, Path dir, Map<String, String> furtherFiles) {
        ResultWriter.write(result, dir, furtherFiles);
    }

    /**
     * Reads a result back. If its files were changed since, the schedule is checked again.
     *
     * @throws InvalidInputException if the folder holds no result, or a damaged one
     */
    public static Result read(Path dir) {
        return SavedResult.read(dir);
    }
}
