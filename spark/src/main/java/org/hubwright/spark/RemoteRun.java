package org.hubwright.spark;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkFiles;
import org.hubwright.cli.ClusterStudy;
import org.hubwright.core.study.StudyRow;
import org.hubwright.engine.StudyRuns;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/** The executor's side: solves one run. An executor reads the study and loads the solver once. */
final class RemoteRun extends AbstractFunction1<Iterator<StudyRuns.Task>, StudyRow> implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final Map<String, StudyRuns> BY_ZIP = new ConcurrentHashMap<>();

    private final String zip;
    private final String studyFile;
    private final List<String> args;

    RemoteRun(String zip, String studyFile, List<String> args) {
        this.zip = zip;
        this.studyFile = studyFile;
        this.args = args;
    }

    @Override
    public StudyRow apply(Iterator<StudyRuns.Task> partition) {
        StudyRuns runs = BY_ZIP.computeIfAbsent(
                zip, name -> ClusterStudy.runs(StudyZip.open(Path.of(SparkFiles.get(name)), studyFile), args));
        return Objects.requireNonNull(runs.solve(partition.next()), "nothing stops a run on an executor");
    }
}
