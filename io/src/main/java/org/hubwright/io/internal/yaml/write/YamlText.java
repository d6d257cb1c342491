package org.hubwright.io.internal.yaml.write;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.hubwright.core.internal.Durations;
import org.hubwright.core.model.Series;
import org.hubwright.io.internal.yaml.field.Section;
import org.hubwright.io.internal.yaml.tree.CaseText;

/** Lays out maps, lists, names, numbers and flags as YAML: on one line what fits there, and the rest in blocks. */
final class YamlText {
    private static final int WIDTH = 120;

    /** YAML limits a key that is not marked with a question mark to 1024 characters. */
    private static final int LONGEST_KEY = 1000;

    private static final Set<String> RESERVED = Set.of("null", "true", "false", "yes", "no", "on", "off", "y", "n");

    private final StringBuilder out = new StringBuilder();

    private YamlText() {}

    static String of(Map<String, Object> top) {
        YamlText text = new YamlText();
        text.block(top, 0, false);
        return text.out.toString();
    }

    /** Returns whether a name needs no quotes, and cannot be taken for a number or a flag by any YAML reader. */
    static boolean isPlain(String name) {
        if (name.isEmpty()
                || !Character.isLetter(name.charAt(0))
                || name.endsWith(" ")
                || !CaseText.composed(name).equals(name)
                || RESERVED.contains(name.toLowerCase(Locale.ROOT))) {
            return false;
        }
        for (int index = 0; index < name.length(); index++) {
            char c = name.charAt(index);
            if (!Character.isLetterOrDigit(c) && "_-./ >()".indexOf(c) < 0) {
                return false;
            }
        }
        return true;
    }

    private void block(Map<?, ?> map, int indent, boolean holdsNames) {
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            String key = name((String) entry.getKey());
            String margin = " ".repeat(indent);
            out.append(margin)
                    .append(key.length() > LONGEST_KEY ? "? " + key + "\n" + margin : key)
                    .append(':');
            Object value = entry.getValue();
            boolean names = !holdsNames
                    && Section.BY_NAME.contains(key)
                    && value instanceof Map<?, ?> inner
                    && !inner.isEmpty();
            StringBuilder line = new StringBuilder();
            if (!names && (inline(value, line, WIDTH - indent - key.length() - 2) || isAtom(value))) {
                out.append(' ').append(line).append('\n');
            } else if (value instanceof Map<?, ?> inner) {
                out.append('\n');
                block(inner, indent + 2, names);
            } else if (value instanceof List<?> list && !list.isEmpty() && !isWrapped(list)) {
                out.append('\n');
                items(list, indent + 2);
            } else {
                wrapped(value, indent + 2);
            }
        }
    }

    private void items(List<?> list, int indent) {
        for (Object item : list) {
            StringBuilder line = new StringBuilder();
            if (!inline(item, line, WIDTH - indent - 2) && item instanceof Map<?, ?> map) {
                int start = out.length();
                block(map, indent + 2, false);
                out.setCharAt(start + indent, '-');
            } else {
                line.setLength(0);
                inline(item, line, Integer.MAX_VALUE);
                out.append(" ".repeat(indent)).append("- ").append(line).append('\n');
            }
        }
    }

    private void wrapped(Object list, int indent) {
        int lineStart = out.lastIndexOf("\n") + 1;
        out.append(" [");
        for (int index = 0; index < size(list); index++) {
            String atom = atom(item(list, index));
            out.append(index == 0 ? "" : ",");
            if (out.length() - lineStart + atom.length() + 2 > WIDTH) {
                out.append('\n');
                lineStart = out.length();
                out.append(" ".repeat(indent));
            } else {
                out.append(index == 0 ? "" : " ");
            }
            out.append(atom);
        }
        out.append("]\n");
    }

    /** Writes a value in brackets, and gives up once it passes a width. */
    private static boolean inline(Object value, StringBuilder line, int width) {
        if (value instanceof Map<?, ?> map) {
            String separator = "";
            line.append('{');
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                line.append(separator).append(name((String) entry.getKey())).append(": ");
                separator = ", ";
                if (!inline(entry.getValue(), line, width)) {
                    return false;
                }
            }
            line.append('}');
        } else if (value instanceof List || value instanceof Series) {
            line.append('[');
            for (int index = 0; index < size(value); index++) {
                if (!inline(item(value, index), line.append(index == 0 ? "" : ", "), width)) {
                    return false;
                }
            }
            line.append(']');
        } else {
            line.append(atom(value));
        }
        return line.length() <= width;
    }

    private static boolean isAtom(Object value) {
        return value instanceof Map<?, ?> map ? map.isEmpty() : !(value instanceof List || value instanceof Series);
    }

    private static boolean isWrapped(List<?> list) {
        for (Object item : list) {
            if (item instanceof Map || item instanceof List || (item instanceof String text && text.contains("->"))) {
                return false;
            }
        }
        return true;
    }

    private static int size(Object list) {
        return list instanceof Series series ? series.size() : ((List<?>) list).size();
    }

    private static Object item(Object list, int index) {
        return list instanceof Series series ? series.get(index) : ((List<?>) list).get(index);
    }

    private static String atom(Object value) {
        if (value instanceof Double number) {
            return number(number);
        }
        if (value instanceof Duration duration) {
            return Durations.text(duration);
        }
        if (value instanceof Enum<?> constant) {
            return constant.name().toLowerCase(Locale.ROOT);
        }
        return value instanceof String text ? name(text) : value.toString();
    }

    private static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? ".nan" : value > 0 ? ".inf" : "-.inf";
        }
        String text = Double.toString(value);
        if (text.indexOf('E') < 0) {
            return text.endsWith(".0") && !text.equals("-0.0") ? text.substring(0, text.length() - 2) : text;
        }
        if (Math.abs(value) >= 1e-6 && Math.abs(value) < 1e15) {
            return new BigDecimal(text).stripTrailingZeros().toPlainString();
        }
        // Readers of YAML 1.1 take a number for text unless its exponent has a sign.
        return text.contains("E-") ? text.replace('E', 'e') : text.replace("E", "e+");
    }

    private static String name(String name) {
        if (isPlain(name)) {
            return name;
        }
        boolean wouldBeComposed = !CaseText.composed(name).equals(name);
        StringBuilder quoted = new StringBuilder("\"");
        for (int index = 0; index < name.length(); index += Character.charCount(name.codePointAt(index))) {
            int c = name.codePointAt(index);
            int type = Character.getType(c);
            boolean unseen = type == Character.CONTROL
                    || type == Character.SURROGATE
                    || type == Character.FORMAT
                    || type == Character.LINE_SEPARATOR
                    || type == Character.PARAGRAPH_SEPARATOR
                    || (c >= 0xFFFD && c <= 0xFFFF);
            if (unseen || (c > '~' && wouldBeComposed)) {
                quoted.append(String.format(Locale.ROOT, c > 0xFFFF ? "\\U%08X" : "\\u%04X", c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").appendCodePoint(c);
            }
        }
        return quoted.append('"').toString();
    }
}
