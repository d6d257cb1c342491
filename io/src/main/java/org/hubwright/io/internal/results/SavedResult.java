package org.hubwright.io.internal.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hubwright.core.check.Checker;
import org.hubwright.core.internal.Numbers;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Objective;
import org.hubwright.core.model.Series;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Finding;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Schedule;
import org.hubwright.core.result.Status;
import org.hubwright.core.result.Totals;
import org.hubwright.core.result.Verification;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.io.Cases;
import org.hubwright.io.internal.text.FileErrors;

/** Reads a result back from its folder, changing nothing there. */
public final class SavedResult {
    private final Path dir;
    private final Swap swap;

    /** The file that is being read, for the message if it is damaged. */
    private String current = ResultNames.INDEX;

    private SavedResult(Path dir) {
        this.dir = dir;
        swap = new Swap(dir);
    }

    public static Result read(Path dir) {
        SavedResult saved = new SavedResult(dir);
        if (!Files.isRegularFile(saved.swap.committed(ResultNames.INDEX))) {
            String lack = Files.isDirectory(dir) ? " has no " + ResultNames.INDEX : " is not a folder";
            throw new InvalidInputException(dir + lack + "; name a folder that `hubwright solve --out` has written");
        }
        try {
            return saved.read();
        } catch (NoSuchFileException e) {
            throw saved.damaged("it is missing");
        } catch (IOException e) {
            throw saved.damaged("it cannot be read (" + e.getMessage() + ")");
        } catch (IllegalArgumentException e) {
            throw saved.damaged(String.valueOf(e.getMessage()));
        }
    }

    private Result read() throws IOException {
        Json index = Json.read(open(ResultNames.INDEX));
        index.requireFormat(dir.resolve(ResultNames.INDEX));
        Map<String, String> checksums = Index.files(index);
        double bound = index.get("bound").number();
        List<Json> amounts = index.get("finding_amounts").items();
        Path caseFile = open(ResultNames.CASE);
        if (!Files.exists(caseFile)) {
            throw new NoSuchFileException(ResultNames.CASE);
        }
        Case input = Cases.read(caseFile);
        Schedule schedule = schedule(input, index.get("arrays").items());

        Json summary = Json.read(open(ResultNames.SUMMARY));
        Result result = new Result(
                input,
                summary.get("status").constant(Status.class),
                bound,
                summary.has("checker") ? new Result.Checked(schedule, verification(summary)) : null,
                findings(summary.get("findings").items(), amounts),
                summary.get("warnings").texts(),
                run(summary),
                Estimates.read(summary));
        if (result.checked() != null) {
            recheckIfChanged(result, checksums);
        }
        return result;
    }

    private Schedule schedule(Case input, List<Json> arrays) throws IOException {
        current = ResultNames.INDEX;
        Schedule.Builder schedule = Schedule.builder();
        Map<String, Map<String, Key>> tables = new LinkedHashMap<>();
        for (Json array : arrays) {
            Key key = Index.key(array);
            if (array.has("file")) {
                // Put now, to keep the arrays in their order.
                schedule.put(key);
                tables.computeIfAbsent(array.get("file").text(), file -> new LinkedHashMap<>())
                        .put(array.get("column").text(), key);
            } else {
                schedule.put(key, array.get("values").numbers());
            }
        }
        if (!ResultNames.RESERVED.containsAll(tables.keySet())) {
            throw new IllegalArgumentException("it names a table that no result has");
        }
        for (Map.Entry<String, Map<String, Key>> table : tables.entrySet()) {
            int rows = table.getKey().equals(ResultNames.CALENDAR)
                    ? input.calendar().size()
                    : Timeline.of(input).size();
            Map<String, double[]> columns =
                    Csv.read(open(table.getKey()), table.getValue().keySet(), rows);
            table.getValue().forEach((header, key) -> schedule.put(key, Objects.requireNonNull(columns.get(header))));
        }
        return schedule.build();
    }

    /** The saved verdict is about the files as they were written. Changed ones must earn it again. */
    private void recheckIfChanged(Result result, Map<String, String> checksums) throws IOException {
        List<String> changed = new ArrayList<>();
        for (Map.Entry<String, String> file : checksums.entrySet()) {
            if (ResultNames.RESERVED.contains(file.getKey())
                    && Files.exists(open(file.getKey()))
                    && !ResultFolder.checksum(open(file.getKey())).equals(file.getValue())) {
                changed.add(file.getKey());
            }
        }
        if (changed.isEmpty()) {
            return;
        }
        current = changed.get(0);
        Verification again = Checker.check(result.input(), result.schedule());
        if (!again.passed()) {
            throw damaged("it was changed, and the schedule now fails the checker: "
                    + again.violations().get(0));
        }
        for (Objective objective : Objective.values()) {
            double saved = result.totals().of(objective);
            double found = again.totals().of(objective);
            if (!(Math.abs(found - saved) <= 1e-6 * Math.abs(saved))) {
                throw damaged("it was changed, and the schedule's " + objective.key() + " is now "
                        + Numbers.brief(found) + ", where the summary says " + Numbers.brief(saved));
            }
        }
    }

    private static Verification verification(Json summary) {
        List<Totals.Cost> costs = new ArrayList<>();
        for (Json cost : summary.get("costs").items()) {
            costs.add(new Totals.Cost(
                    cost.get("owner").text(),
                    cost.get("kind").constant(Totals.CostKind.class),
                    cost.get("amount").number()));
        }
        Json totals = summary.get("totals");
        Json checker = summary.get("checker");
        return new Verification(
                checker.get("violations").texts(),
                (long) checker.get("checks").number(),
                checker.get("largest_residual").number(),
                checker.get("largest_gas_residual").number(),
                new Totals(
                        totals.get("investment").number(),
                        totals.get("operation").number(),
                        totals.get("emissions").number(),
                        totals.get("primary_energy").number(),
                        totals.get("unserved").number(),
                        costs));
    }

    private static List<Finding> findings(List<Json> listed, List<Json> amounts) {
        if (listed.size() != amounts.size()) {
            throw new IllegalArgumentException("it lists " + listed.size() + " findings, not " + amounts.size());
        }
        List<Finding> findings = new ArrayList<>();
        for (Json finding : listed) {
            findings.add(new Finding(
                    finding.get("kind").constant(Finding.Kind.class),
                    finding.get("owner").text(),
                    Series.of(amounts.get(findings.size()).numbers()),
                    finding.get("unit").text(),
                    finding.get("message").text()));
        }
        return findings;
    }

    private static Result.Run run(Json summary) {
        Json size = summary.get("size");
        Json seconds = summary.get("seconds");
        return new Result.Run(
                summary.get("formulation").text(),
                summary.has("extensions") ? summary.get("extensions").texts() : List.of(),
                summary.get("solver").text(),
                summary.get("strategy").text(),
                new Result.Size(
                        size.get("columns").integer(),
                        size.get("rows").integer(),
                        size.get("integers").integer(),
                        size.get("non_zeros").integer()),
                new Result.Seconds(
                        seconds.get("read").number(),
                        seconds.get("build").number(),
                        seconds.get("solve").number(),
                        seconds.get("verify").number()));
    }

    private Path open(String name) {
        current = name;
        return swap.committed(name);
    }

    private InvalidInputException damaged(String what) {
        return FileErrors.in(dir.resolve(current), what + "; restore the file or solve the case again");
    }
}
