package org.hubwright.io.internal.table;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.hubwright.core.model.Series;
import org.hubwright.io.SeriesSource;
import org.jspecify.annotations.Nullable;

/**
 * Columns of several files on one time axis.
 *
 * @param series the series by the names that were asked for; one that had a problem is absent
 * @param steps the number of steps, or 0 if neither the case nor a file tells it
 * @param start the first step's start, if the case or a file tells it
 * @param origins how each series was read
 */
public record JoinedSeries(
        Map<String, Series> series, int steps, @Nullable Instant start, List<SeriesSource> origins) {}
