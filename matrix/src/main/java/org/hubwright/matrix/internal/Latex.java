package org.hubwright.matrix.internal;

import org.hubwright.core.internal.Numbers;

/** Writes names and numbers for LaTeX with the amsmath package. */
public final class Latex {
    private Latex() {}

    /** Returns a name for use in mathematics. */
    public static String text(String name) {
        return "\\text{" + escape(name) + "}";
    }

    /** Returns a name for use in running text. */
    public static String escape(String name) {
        StringBuilder out = new StringBuilder();
        for (char letter : name.replace("->", "→").toCharArray()) {
            switch (letter) {
                case '#', '$', '%', '&', '_', '{', '}' -> out.append('\\').append(letter);
                case '\\' -> out.append("\\textbackslash{}");
                case '^' -> out.append("\\textasciicircum{}");
                case '~' -> out.append("\\textasciitilde{}");
                case '<' -> out.append("\\textless{}");
                case '>' -> out.append("\\textgreater{}");
                case '|' -> out.append("\\textbar{}");
                case '[', ']' -> out.append('{').append(letter).append('}');
                case '→' -> out.append("$\\to$");
                case 'Δ' -> out.append("$\\Delta$");
                case '′' -> out.append("$'$");
                default -> out.append(Character.isISOControl(letter) ? ' ' : letter);
            }
        }
        return out.toString();
    }

    /** Returns a number for use in mathematics. */
    public static String number(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "\\infty" : "-\\infty";
        }
        return Numbers.brief(value).replaceFirst("e\\+?(-?\\d+)$", " \\\\cdot 10^{$1}");
    }
}
