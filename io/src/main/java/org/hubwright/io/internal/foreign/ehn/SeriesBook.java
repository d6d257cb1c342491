package org.hubwright.io.internal.foreign.ehn;

import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hubwright.core.internal.Spelling;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Series;
import org.hubwright.core.model.TimeAxis;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.core.validation.Problem;
import org.hubwright.io.SeriesSource;
import org.hubwright.io.internal.foreign.common.LineMistakes;
import org.hubwright.io.internal.foreign.common.Mistake;
import org.hubwright.io.internal.foreign.common.Words;
import org.hubwright.io.internal.table.DataSet;
import org.hubwright.io.internal.table.Horizon;
import org.hubwright.io.internal.table.JoinedSeries;
import org.hubwright.io.internal.table.file.DataFile;
import org.hubwright.io.internal.text.Excerpts;
import org.jspecify.annotations.Nullable;

/** The series that a file defines or takes from data files, and the values that refer to them. */
final class SeriesBook {
    static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\d_]*+");
    private static final Pattern DEFINITION = Pattern.compile("(" + NAME + ") *+= *+\\[([^\\]]*+)][ ';]*+");
    private static final Pattern VALUE = Pattern.compile("[^ ,;]++");
    private static final Pattern BLANK_BETWEEN_VALUES = Pattern.compile("[^ ,;] ++[^ ,;]|; *+\\d++,\\d");

    private static final int MOST_VALUES = 8_000_000;

    private final LineMistakes mistakes;
    private final Map<String, Series> series = new LinkedHashMap<>();
    private final Map<String, String> namesByLowerCase = new HashMap<>();
    private final Map<String, Integer> lines = new HashMap<>();
    private final Set<String> columns = new LinkedHashSet<>();
    private final List<SeriesSource> origins = new ArrayList<>();
    private @Nullable DataSet data;
    private int valueCount;

    SeriesBook(LineMistakes mistakes) {
        this.mistakes = mistakes;
    }

    /** Reads {@code name = [1 2 3]}. */
    void define(Statement statement) {
        Matcher definition = DEFINITION.matcher(statement.text());
        Mistake.unless(definition.matches(), "a series is written name = [1 2 3]");
        String name = definition.group(1);
        String list = definition.group(2);
        Mistake.unless(Double.isNaN(Words.numberOrNan(name)), "a series cannot be named " + name);
        if (BLANK_BETWEEN_VALUES.matcher(list).find()) {
            Statement.requireNoDecimalComma(list);
        }
        Mistake.unless(!list.replace(" ", "").contains(",,"), "a value of " + name + " is missing between two commas");
        double[] values = VALUE.matcher(list)
                .results()
                .limit(EhnReader.MOST_STEPS + 1L)
                .mapToDouble(value -> Statement.number(value.group(), "a value of " + name))
                .toArray();
        Words.whole(values.length, "the number of values of " + name, 1, EhnReader.MOST_STEPS);
        valueCount += values.length;
        if (valueCount > MOST_VALUES) {
            throw mistakes.fatal(
                    statement.line(), "the series have more than " + MOST_VALUES + " values, which is the limit");
        }
        Mistake.unless(series.putIfAbsent(name, Series.of(values)) == null, name + " is defined twice");
        namesByLowerCase.merge(name.toLowerCase(Locale.ROOT), name, (first, second) -> "");
        lines.put(name, statement.line());
        mistakes.origin(statement.line(), "series", name);
    }

    /** Makes the columns of these files available as series. */
    void open(List<DataFile> files) {
        if (!files.isEmpty()) {
            List<Problem> problems = new ArrayList<>();
            data = DataSet.open(files, problems);
            throwIfAny(problems);
        }
    }

    /** Reads a number, a series' name, or a number times a name. */
    Profile profile(String word) {
        double number = Words.numberOrNan(word);
        if (!Double.isNaN(number)) {
            return Profile.of(number);
        }
        int star = word.indexOf('*');
        if (star < 0) {
            return Profile.series(resolve(word));
        }
        String left = word.substring(0, star).strip();
        String right = word.substring(star + 1).strip();
        boolean nameFirst = Double.isNaN(Words.numberOrNan(left));
        return new Profile.Reference(
                resolve(nameFirst ? left : right), Statement.number(nameFirst ? right : left, "the factor"), 0);
    }

    /** Takes {@code lim(min,max)}, or {@code lim(value)} for both, as a port. */
    Port limits(Statement statement) {
        List<String> values = statement.block("lim", 1, 2, "lim(min,max) or lim(value)");
        return Port.builder()
                .min(profile(values.get(0)))
                .max(profile(values.get(values.size() - 1)))
                .build();
    }

    /** Starts the case: its steps are the header's, else the common length of the series, else one. */
    Case.Builder start(@Nullable Integer headerSteps, Duration step) {
        Integer steps = headerSteps;
        for (Map.Entry<String, Series> entry : series.entrySet()) {
            int size = entry.getValue().size();
            if (steps == null) {
                steps = size;
            } else if (size != steps) {
                mistakes.add(
                        lines.getOrDefault(entry.getKey(), 0),
                        entry.getKey() + " has " + size + " values, but "
                                + (headerSteps == null ? "the first series has " : "the header's steps are ") + steps);
            }
        }
        mistakes.throwIfAny();
        TimeAxis.Builder time =
                TimeAxis.builder(Objects.requireNonNullElse(steps, 1)).step(step);
        if (data != null && !columns.isEmpty()) {
            List<Problem> problems = new ArrayList<>();
            JoinedSeries joined = data.read(columns, new Horizon(step, headerSteps, null, ZoneOffset.UTC), problems);
            throwIfAny(problems);
            if (steps != null && joined.steps() != steps) {
                throw mistakes.fatal(0, "the data have " + joined.steps() + " rows, but the series have " + steps);
            }
            time.steps(joined.steps()).start(joined.start());
            series.putAll(joined.series());
            origins.addAll(joined.origins());
        }
        return Case.builder(time.build()).series(series);
    }

    /** Returns how each column of a data file was read. */
    List<SeriesSource> origins() {
        return List.copyOf(origins);
    }

    private String resolve(String name) {
        if (series.containsKey(name)) {
            return name;
        }
        if (data != null && data.has(name)) {
            columns.add(name);
            return name;
        }
        String inOtherCase = namesByLowerCase.getOrDefault(name.toLowerCase(Locale.ROOT), "");
        if (!inOtherCase.isEmpty()) {
            return inOtherCase;
        }
        Mistake.unless(
                NAME.matcher(name).matches(), Excerpts.quote(name) + " is not a number, a series or a number*series");
        List<String> known = new ArrayList<>(series.keySet());
        known.addAll(data == null ? List.of() : data.columns());
        throw new Mistake("there is no series " + Excerpts.quote(name) + "; "
                + (known.isEmpty()
                        ? "define it by a line name = [1 2 3], or name a table by a line Data FILE"
                        : Spelling.hint(name, known)));
    }

    private static void throwIfAny(List<Problem> problems) {
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
    }
}
