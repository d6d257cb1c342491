package org.hubwright.io.internal.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Wiring;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.io.DcModel;
import org.hubwright.io.internal.text.TextFiles;

/** The example files, and short ways to read variants of them. */
final class Samples {
    static final Path ROOT = Path.of(System.getProperty("hubwright.root"));
    static final String MATPOWER = "three-buses.m";
    static final String EHN = "coupled.ehn";
    static final String EHC = "cchp.ehc";

    private Samples() {}

    static String text(String sample) {
        return TextFiles.read(ROOT.resolve("examples/formats").resolve(sample));
    }

    /** Returns a sample with pieces replaced: old, new, old, new. Runs of blanks count as one, and | ends a line. */
    static String edited(String sample, String... changes) {
        String text = text(sample).replaceAll(" +", " ");
        for (int i = 0; i < changes.length; i += 2) {
            assertThat(text).contains(changes[i]);
            text = text.replaceFirst(
                    Pattern.quote(changes[i]), Matcher.quoteReplacement(changes[i + 1].replace('|', '\n')));
        }
        return text;
    }

    static Case parse(String sample, String text) {
        return ForeignFormats.parse(text, Path.of(sample), DcModel.MATPOWER).input();
    }

    static Case read(String sample, String... changes) {
        return parse(sample, edited(sample, changes));
    }

    static Case rewritten(Case input, String sample) {
        return parse(sample, ForeignFormats.text(input, Path.of(sample)));
    }

    static void assertMistake(String sample, String old, String replacement, int line, String words) {
        InvalidInputException error =
                catchThrowableOfType(InvalidInputException.class, () -> read(sample, old, replacement));
        assertThat(error).isNotNull();
        assertThat(error.problems()).anySatisfy(problem -> {
            assertThat(problem.toString()).contains(words);
            assertThat(problem.file()).isEqualTo(sample);
            assertThat(problem.line()).isEqualTo(line);
        });
    }

    static <T> T component(Case input, String name, Class<T> kind) {
        return kind.cast(input.sites().stream()
                .flatMap(site -> site.components().stream())
                .filter(component -> component.name().equals(name))
                .findFirst()
                .orElseThrow());
    }

    static List<String> links(Case input) {
        return Wiring.links(input, input.hubs().get(0)).stream()
                .map(link -> link.from().component() + ">" + link.to().component())
                .toList();
    }
}
