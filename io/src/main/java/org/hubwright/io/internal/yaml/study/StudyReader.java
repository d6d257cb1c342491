package org.hubwright.io.internal.yaml.study;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hubwright.core.internal.StudyRules;
import org.hubwright.core.model.Case;
import org.hubwright.core.study.Study;
import org.hubwright.core.study.StudyDesign;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.core.validation.Problem;
import org.hubwright.io.internal.text.Excerpts;
import org.hubwright.io.internal.text.FileNames;
import org.hubwright.io.internal.yaml.field.Field;
import org.hubwright.io.internal.yaml.field.FormatKey;
import org.hubwright.io.internal.yaml.field.Mistakes;
import org.hubwright.io.internal.yaml.tree.CaseText;
import org.hubwright.io.internal.yaml.tree.Document;
import org.jspecify.annotations.Nullable;

/** Reads a study file, and gives its mistakes their lines, also those that show only in the case. */
public final class StudyReader {
    private static final List<String> DESIGNS = List.of("grid", "sample", "pareto", "outages");

    private final Path file;
    private final Mistakes mistakes;
    private final Field top;
    private final DesignReader designs = new DesignReader();
    private final Map<String, String> fixed = new LinkedHashMap<>();
    private final List<String> outputs = new ArrayList<>();
    private final String name;
    private final @Nullable StudyDesign design;

    /**
     * Parses a study. Its mistakes are thrown by the methods, together with those found later.
     *
     * @throws InvalidInputException if the text is no study at all
     */
    public StudyReader(Path file, String text) {
        this.file = file;
        Document document = Document.parse(file.toString(), CaseText.composed(text));
        mistakes = new Mistakes(document);
        top = Field.root(mistakes, document.root());
        if (!top.isMap() || top.get("hubs").isGiven() || top.get("networks").isGiven()) {
            top.fail("is not a study; a study has the keys format and case, and one of " + String.join(", ", DESIGNS));
            mistakes.throwIfAny();
        }
        FormatKey.checkIfGiven(top, mistakes);
        StudyValues.allow(top, "format name case dc_model set grid sample pareto outages outputs");
        FormatKey.require(top);
        name = top.get("name").text(FileNames.stem(file));
        top.get("set").entries().forEach(entry -> fixed.put(entry.key(), StudyValues.yaml(entry)));
        for (int index = 0, size = top.get("outputs").size(); index < size; index++) {
            outputs.add(top.get("outputs").item(index).text(""));
        }
        design = design();
    }

    private @Nullable StudyDesign design() {
        List<Field> given =
                DESIGNS.stream().map(top::get).filter(Field::isGiven).toList();
        if (given.isEmpty()) {
            if (mistakes.count() == 0) {
                top.fail("says nothing of its runs; add one of " + String.join(", ", DESIGNS));
            }
            return null;
        }
        for (Field further : given.subList(1, given.size())) {
            further.fail("cannot stand beside '" + given.get(0).key() + "'; make it a study of its own");
        }
        StudyDesign read = designs.read(given.get(0));
        mistakes.addValidated(StudyRules.problems(read));
        for (Field varied : designs.probes().keySet()) {
            if (fixed.containsKey(varied.key())) {
                varied.fail("is also under 'set'; remove one of the two");
            }
        }
        return read;
    }

    /** Returns the case file, which exists. */
    public Path casePath() {
        Field field = top.get("case").required("name the case file, relative to this one");
        String given = field.text();
        try {
            Path path = given == null ? null : FileNames.beside(file, given);
            if (path != null && Files.isRegularFile(path)) {
                return path;
            } else if (path != null) {
                field.fail("there is no file " + Excerpts.clip(path.toString())
                        + "; its path is relative to the study file");
            }
        } catch (InvalidPathException e) {
            field.expected("the name of a file");
        }
        mistakes.throwIfAny();
        throw new IllegalStateException("a missing case is a mistake");
    }

    public <E extends Enum<E>> E dcModel(E[] models, E fallback) {
        return top.get("dc_model").choice(models, fallback);
    }

    /** Does something with the case, and throws its mistakes together with the study's own. */
    public <T> T inCase(Supplier<T> action) {
        try {
            return action.get();
        } catch (InvalidInputException invalid) {
            invalid.problems().forEach(mistakes::addForeign);
            mistakes.throwIfAny();
            throw invalid;
        }
    }

    /**
     * Returns the case with the fixed values.
     *
     * @throws InvalidInputException with every mistake of the study
     */
    public Case checkAgainst(Function<Map<String, String>, Case> cases) {
        Case base = base(cases);
        checkKeyPaths(overrides -> problem(cases, withFixed(overrides)));
        if (design != null) {
            mistakes.addValidated(StudyRules.problems(study(), base));
        }
        mistakes.throwIfAny();
        return base;
    }

    public Study study() {
        return new Study(name, Objects.requireNonNull(design), outputs);
    }

    public Map<String, String> withFixed(Map<String, String> overrides) {
        Map<String, String> all = new LinkedHashMap<>(fixed);
        all.putAll(overrides);
        return all;
    }

    /** Fixed values that are wrong by themselves are reported and left out, so that the checks can go on. */
    private Case base(Function<Map<String, String>, Case> cases) {
        if (!fixed.isEmpty() && problem(cases, fixed) != null && problem(cases, Map.of()) == null) {
            for (Field entry : top.get("set").entries()) {
                String problem = problem(cases, Map.of(entry.key(), StudyValues.yaml(entry)));
                if (problem != null) {
                    entry.fail(problem);
                    fixed.remove(entry.key());
                }
            }
        }
        return inCase(() -> cases.apply(fixed));
    }

    /** A key path is wrong if none of its values gives a case. One wrong value among good ones is a failed run. */
    private void checkKeyPaths(Function<Map<String, String>, @Nullable String> problems) {
        Map<Field, List<String>> probes = designs.probes();
        // Some values are valid only together, such as a data file and its number of steps.
        for (int probe = 0; !probes.isEmpty() && probe < DesignReader.PROBES; probe++) {
            Map<String, String> together = new HashMap<>();
            for (Map.Entry<Field, List<String>> entry : probes.entrySet()) {
                together.put(entry.getKey().key(), entry.getValue().get(probe));
            }
            if (problems.apply(together) == null) {
                return;
            }
        }
        probes.forEach((field, values) -> {
            List<@Nullable String> found = new ArrayList<>();
            values.forEach(value -> found.add(problems.apply(Map.of(field.key(), value))));
            if (!found.contains(null)) {
                field.fail(String.valueOf(found.get(0)));
            }
        });
    }

    private static @Nullable String problem(Function<Map<String, String>, Case> cases, Map<String, String> overrides) {
        try {
            Objects.requireNonNull(cases.apply(overrides));
            return null;
        } catch (InvalidInputException invalid) {
            Problem first = invalid.problems().get(0);
            boolean same = overrides.containsKey(String.join(".", first.path()));
            return (same
                            ? first.message()
                            : Problem.at(first.path(), first.message()).toString())
                    .replace(" (set by an override)", "");
        }
    }
}
