package org.hubwright.core.study;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hubwright.core.result.Status;
import org.jspecify.annotations.Nullable;

/**
 * One run of a study.
 *
 * @param run its number, from 1
 * @param parameters what was varied, by name, as text
 * @param status how the solve ended, or null if the run failed
 * @param figures the checked schedule's numbers by name; empty if there is no schedule. They are {@code objective},
 *     {@code gap}, {@code cost}, {@code investment}, {@code operation}, {@code emissions}, {@code primary_energy},
 *     {@code unserved}, then {@code units.hub.component} for each candidate and the study's outputs. Outages add
 *     {@code extra_cost}, over the intact case.
 * @param message why there is no schedule; else empty
 */
public record StudyRow(
        int run, Map<String, String> parameters, @Nullable Status status, Map<String, Double> figures, String message)
        implements Serializable {
    /** Copies the maps. */
    public StudyRow {
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        figures = Collections.unmodifiableMap(new LinkedHashMap<>(figures));
    }

    /** Returns the status's name in results, or {@code failed}. */
    public String statusKey() {
        return status == null ? "failed" : status.key();
    }

    /** Returns whether the run has a checked schedule, and so figures. */
    public boolean hasSchedule() {
        return status != null && status.hasSchedule();
    }

    /** Returns a figure, or NaN if the run lacks it. */
    public double figure(String name) {
        return figures.getOrDefault(name, Double.NaN);
    }
}
