package org.hubwright.engine.internal.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hubwright.core.internal.StudyRules;
import org.hubwright.core.model.Case;
import org.hubwright.core.study.Study;
import org.hubwright.core.study.StudyDesign;
import org.hubwright.core.study.StudyResult;
import org.hubwright.core.study.StudyRow;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.core.validation.Problem;

/** A study's runs, and the order in which their rows make its table. */
public final class StudyPlan {
    private final Study study;
    private final Case base;
    private final List<Run> runs;

    /**
     * Works out the runs.
     *
     * @throws InvalidInputException if the study is wrong, or does not suit the case
     */
    public StudyPlan(Study study, Case base) {
        this.study = study;
        this.base = base;
        List<Problem> problems = new ArrayList<>(StudyRules.problems(study.design()));
        problems.addAll(StudyRules.problems(study, base));
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
        if (study.design() instanceof StudyDesign.Grid grid) {
            runs = ValueRuns.of(grid);
        } else if (study.design() instanceof StudyDesign.Sample sample) {
            runs = ValueRuns.of(sample);
        } else if (study.design() instanceof StudyDesign.Outages outages) {
            runs = OutageRuns.runs(base, outages);
        } else {
            runs = Front.ends((StudyDesign.Pareto) study.design());
        }
    }

    public int size() {
        return study.design() instanceof StudyDesign.Pareto front ? front.points() : runs.size();
    }

    /** Returns the values that each run of a grid or sample replaces. */
    public List<Map<String, String>> overrides() {
        return runs.stream()
                .flatMap(run -> run.change() instanceof Run.Values values ? Stream.of(values.byPath()) : Stream.empty())
                .toList();
    }

    /**
     * Has the missing runs carried out, and returns the table.
     *
     * @param earlier the rows that need not be worked out again
     * @param finished takes each new row as soon as it is there
     */
    public StudyResult carryOut(
            BiConsumer<List<Run>, Consumer<StudyRow>> workers,
            Collection<StudyRow> earlier,
            Consumer<StudyRow> finished) {
        Map<Integer, StudyRow> rows = new TreeMap<>();
        earlier.forEach(row -> rows.put(row.run(), row));
        Consumer<StudyRow> keep = row -> {
            finished.accept(row);
            rows.put(row.run(), row);
        };
        workers.accept(missing(runs, rows), keep);
        StudyRow first = rows.get(1);
        StudyRow last = rows.get(size());
        if (study.design() instanceof StudyDesign.Pareto front && first != null && last != null) {
            if (first.hasSchedule() && last.hasSchedule()) {
                workers.accept(missing(Front.between(front, first, last), rows), keep);
            } else {
                for (int number = 2; number < size(); number++) {
                    keep.accept(new StudyRow(
                            number, Map.of("cap", ""), null, Map.of(), "an end of the front has no schedule"));
                }
            }
        }
        List<StudyRow> table = List.copyOf(rows.values());
        return new StudyResult(
                study, base, study.design() instanceof StudyDesign.Outages ? OutageRuns.ranked(table) : table, size());
    }

    private static List<Run> missing(List<Run> runs, Map<Integer, StudyRow> rows) {
        return runs.stream().filter(run -> !rows.containsKey(run.number())).toList();
    }
}
