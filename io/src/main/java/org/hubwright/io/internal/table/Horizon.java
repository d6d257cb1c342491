package org.hubwright.io.internal.table;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * What a case says about its time axis.
 *
 * @param step the length of a step
 * @param steps the number of steps, or null to take it from the files
 * @param start the first step's start, or null to take it from the files
 * @param zone the zone of stamps that have no offset
 */
public record Horizon(
        Duration step, @Nullable Integer steps, @Nullable Instant start, ZoneId zone) {}
