package org.hubwright.io.internal.yaml;

import java.nio.file.Path;
import java.util.List;
import org.hubwright.core.model.Case;
import org.hubwright.io.SeriesSource;

/**
 * A case, and where its data came from.
 *
 * @param input the case
 * @param dataFiles the files that it names
 * @param origins how each column was read
 */
public record Reading(Case input, List<Path> dataFiles, List<SeriesSource> origins) {}
