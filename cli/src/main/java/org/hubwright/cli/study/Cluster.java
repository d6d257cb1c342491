package org.hubwright.cli.study;

import java.nio.file.Path;
import java.util.List;
import org.hubwright.engine.StudyRuns;

/** Where a study's runs are solved, if not on this machine's threads. */
@FunctionalInterface
public interface Cluster {
    /** Returns workers that can read these files, the first of which is the study file. */
    StudyRuns.Workers workers(List<Path> inputs);
}
