package org.hubwright.io.internal.yaml.field;

import org.hubwright.io.internal.FormatVersion;
import org.hubwright.io.internal.text.Excerpts;
import org.hubwright.io.internal.yaml.tree.Value;

/** Checks the key {@code format} of a case or a study. */
public final class FormatKey {
    private FormatKey() {}

    /** Reports a wrong format, and stops at a newer one, since all else that could be said would be noise. */
    public static void checkIfGiven(Field top, Mistakes mistakes) {
        Field field = top.get("format");
        String text = field.value() instanceof Value.Scalar scalar ? scalar.text() : "";
        Double format = Amounts.plainNumber(text);
        if (format != null && format > FormatVersion.CURRENT) {
            field.fail("the file " + FormatVersion.newer(Excerpts.clip(text)));
            mistakes.throwIfAny();
        } else if (field.isGiven() && (format == null || format != FormatVersion.CURRENT)) {
            field.expected(FormatVersion.CURRENT + ", the only format that this version reads");
        }
    }

    /** Reports a missing format. Call it once misspelt keys have been reported. */
    public static void require(Field top) {
        top.get("format").required("add 'format: " + FormatVersion.CURRENT + "' as the first line");
    }
}
