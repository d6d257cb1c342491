package org.hubwright.io.internal.yaml.tree;

import java.io.Reader;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.io.internal.text.Excerpts;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Turns SnakeYAML Engine's events into values, and its errors into advice. */
public final class YamlParser {
    /** The scanner copies all that it has looked ahead at with each refill, so a huge word costs quadratic time. */
    static final int LONGEST_WORD = 1_000_000;

    private static final String CORE_TAG = "tag:yaml.org,2002:";

    private final String text;
    private final TreeBuilder tree;
    private final boolean withLines;
    private @Nullable StreamReader stream;

    private YamlParser(String file, String text, boolean withLines) {
        this.text = text;
        this.tree = new TreeBuilder(file);
        this.withLines = withLines;
    }

    public static Document parse(String file, String text, boolean withLines) {
        return new YamlParser(file, text, withLines).parse();
    }

    private Document parse() {
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(8192)
                .build();
        StreamReader reader = new StreamReader(settings, new Source());
        stream = reader;
        try {
            ParserImpl parser = new ParserImpl(settings, reader);
            while (parser.hasNext()) {
                take(parser.next());
            }
        } catch (MarkedYamlEngineException e) {
            throw syntax(e);
        } catch (ReaderException e) {
            throw tree.stop(
                    lineOf(e.getCodePoint()),
                    String.format(
                            Locale.ROOT,
                            "holds the control character U+%04X; remove it, or check that this is a text file",
                            e.getCodePoint()));
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw tree.stop(
                    reader.getLine() + 1, "is not valid YAML: " + Excerpts.clip(String.valueOf(e.getMessage())));
        }
        return tree.finish();
    }

    private void take(Event event) {
        int line = withLines ? line(event.getStartMark()) : 0;
        Event.ID id = event.getEventId();
        if (event instanceof ScalarEvent scalar) {
            String tag = tag(line, scalar.getTag());
            boolean plain = tag.isEmpty() ? scalar.isPlain() : !tag.equals("str");
            tree.scalar(new Value.Scalar(line, scalar.getValue(), plain), anchor(scalar));
        } else if (event instanceof CollectionStartEvent start) {
            tag(line, start.getTag());
            if (id == Event.ID.MappingStart) {
                tree.startMapping(line, anchor(start));
            } else {
                tree.startSequence(line, anchor(start));
            }
        } else if (event instanceof AliasEvent alias) {
            tree.alias(line, alias.getAlias().getValue());
        } else if (id == Event.ID.MappingEnd || id == Event.ID.SequenceEnd) {
            tree.end();
        }
    }

    private String tag(int line, Optional<String> given) {
        if (given.isEmpty()) {
            return "";
        }
        String tag = given.get().equals("!") ? "str" : given.get().replace(CORE_TAG, "");
        if (!Set.of("str", "int", "float", "bool", "null", "map", "seq", "timestamp", "merge")
                .contains(tag)) {
            throw tree.stop(
                    line,
                    "the tag " + Excerpts.quote(tag)
                            + " means nothing in a case; remove it, or put a name that starts with ! in quotes");
        }
        return tag;
    }

    private static @Nullable String anchor(NodeEvent event) {
        return event.getAnchor().isPresent() ? event.getAnchor().get().getValue() : null;
    }

    private static int line(Optional<Mark> mark) {
        return mark.isPresent() ? mark.get().getLine() + 1 : 0;
    }

    private int lineOf(int codePoint) {
        int line = 1;
        for (int index = text.indexOf(codePoint); index > 0; index--) {
            line += text.charAt(index - 1) == '\n' ? 1 : 0;
        }
        return line;
    }

    private InvalidInputException syntax(MarkedYamlEngineException e) {
        int line = line(e.getProblemMark());
        int opened = line(e.getContextMark());
        String problem = String.valueOf(e.getProblem());
        String context = String.valueOf(e.getContext());
        String source = text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
        String advice;
        if (problem.contains("TAB") || source.startsWith("\t")) {
            advice = "indent with spaces, not tabs";
        } else if (text.lines().skip(Math.max(0, line - 2)).limit(2).anyMatch(near -> near.contains("\u00A0"))) {
            advice = "this line or the one above holds a no-break space; replace it with a plain one";
        } else if (context.contains("flow")) {
            advice = "check the commas and the closing of the bracket opened on line " + opened
                    + ", and put a name that holds , : [ ] { } in quotes";
        } else if (context.contains("quoted")) {
            advice = "check the quotes opened on line " + opened + "; a \\ needs single quotes";
        } else if (context.contains("simple key")) {
            advice = "the key on line " + opened + " needs a colon and a space after it";
        } else {
            advice =
                    "check the indentation and the space after each colon, here and on the line above, and put a name with special characters in quotes";
        }
        String excerpt = source.isBlank()
                ? ""
                : " near '" + Excerpts.clip(source.strip()).replaceFirst(" +#.*", "") + "'";
        return tree.stop(line, "is not valid YAML" + excerpt + " (" + Excerpts.clip(problem) + "); " + advice);
    }

    /** Hands the text to the scanner, and stops it from looking ahead without end. */
    private final class Source extends Reader {
        private int next;
        private int codePoints;

        @Override
        public int read(char[] buffer, int offset, int length) {
            StreamReader scanner = Objects.requireNonNull(stream);
            if (codePoints - scanner.getIndex() > LONGEST_WORD) {
                throw tree.stop(
                        scanner.getLine() + 1, "holds a word or comment of more than " + LONGEST_WORD + " characters");
            }
            int end = Math.min(text.length(), next + length);
            if (end - next > 1 && Character.isHighSurrogate(text.charAt(end - 1))) {
                end--;
            }
            int count = end - next;
            text.getChars(next, end, buffer, offset);
            codePoints += text.codePointCount(next, end);
            next = end;
            return count == 0 ? -1 : count;
        }

        @Override
        public void close() {
            // A string holds nothing open.
        }
    }
}
