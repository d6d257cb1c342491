package org.hubwright.report;

import java.util.List;
import java.util.Locale;
import org.hubwright.core.model.Objective;
import org.hubwright.core.study.StudyDesign;
import org.hubwright.core.study.StudyResult;
import org.hubwright.core.study.StudyRow;

/** All that the script is told about a study. */
final class StudyData {
    private StudyData() {}

    static Fields of(StudyResult result) {
        StudyDesign design = result.study().design();
        List<String> parameters = result.parameters();
        List<String> figures = result.figures();
        return ResultData.heading(result.base())
                .put(
                        "objective",
                        design instanceof StudyDesign.Pareto
                                ? Objective.COST
                                : result.base().objective())
                .put("study", result.study().name())
                .put("design", design.getClass().getSimpleName().toLowerCase(Locale.ROOT))
                .put("against", design instanceof StudyDesign.Pareto front ? front.against() : null)
                .put("outputs", result.study().outputs())
                .put("planned", result.planned())
                .put("parameters", parameters)
                .put("figures", figures)
                .put(
                        "rows",
                        result.rows().stream()
                                .map(row -> row(row, parameters, figures))
                                .toList());
    }

    private static Fields row(StudyRow row, List<String> parameters, List<String> figures) {
        return new Fields()
                .put("run", row.run())
                .put("status", row.statusKey())
                .put("solved", row.hasSchedule())
                .put("message", row.message())
                .put(
                        "parameters",
                        parameters.stream()
                                .map(name -> row.parameters().getOrDefault(name, ""))
                                .toList())
                .put("figures", figures.stream().map(row::figure).toList());
    }
}
