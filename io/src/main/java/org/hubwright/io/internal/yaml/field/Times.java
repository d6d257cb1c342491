package org.hubwright.io.internal.yaml.field;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.hubwright.core.internal.Durations;
import org.hubwright.core.internal.Spelling;
import org.hubwright.io.internal.text.Excerpts;
import org.hubwright.io.internal.yaml.tree.Value;
import org.jspecify.annotations.Nullable;

/** Reads durations, instants and zones. Each method returns null for a value that is absent or wrong. */
public final class Times {
    private Times() {}

    public static @Nullable Duration duration(Field field) {
        if (!field.isGiven()) {
            return null;
        }
        String text = field.value() instanceof Value.Scalar scalar ? scalar.text() : "";
        Duration duration = Durations.parse(text);
        if (duration == null) {
            boolean bare = !text.isEmpty() && Amounts.decimalLength(text) == text.length() && !text.startsWith("-");
            field.expected("a duration such as 15min, 1h or 2d"
                    + (bare ? "; did you mean " + Excerpts.clip(text) + "h?" : ""));
        }
        return duration;
    }

    public static @Nullable ZoneId zone(Field field) {
        String text = field.text();
        try {
            return text == null ? null : ZoneId.of(text);
        } catch (DateTimeException e) {
            String name = String.valueOf(text);
            Set<String> zones = new TreeSet<>(ZoneId.getAvailableZoneIds());
            String meant = null;
            for (String known : zones) {
                meant = meant == null && known.endsWith("/" + name) ? known : meant;
            }
            meant = meant == null ? Spelling.closest(name, zones) : meant;
            field.expected("a zone such as Europe/Berlin, UTC or +01:00" + Field.suggestion(meant));
            return null;
        }
    }

    public static @Nullable Instant instant(Field field, ZoneId zone) {
        if (!field.isGiven()) {
            return null;
        }
        String text =
                field.value() instanceof Value.Scalar scalar ? scalar.text().strip() : "";
        // With dots the day always comes first; with slashes it may not, so only a leading year is safe.
        String dashed = text.replaceFirst("^(\\d\\d)\\.(\\d\\d)\\.(\\d{4})", "$3-$2-$1")
                .replaceFirst("^(\\d{4})/(\\d\\d)/", "$1-$2-");
        String iso = dashed.length() == 10
                ? dashed + "T00:00"
                : dashed.replaceFirst(" ", "T")
                        .replace(" ", "")
                        .replaceFirst("(UTC|GMT)$", "Z")
                        .replaceFirst("(:\\d\\d[+-]\\d\\d)(\\d\\d)$", "$1:$2")
                        .replaceFirst("(:\\d\\d[+-]\\d\\d)$", "$1:00");
        try {
            TemporalAccessor parsed = DateTimeFormatter.ISO_DATE_TIME.parse(iso);
            LocalDateTime local = LocalDateTime.from(parsed);
            ZoneOffset offset = parsed.query(TemporalQueries.offset());
            List<ZoneOffset> offsets = offset == null ? zone.getRules().getValidOffsets(local) : List.of(offset);
            if (offsets.size() == 1) {
                return local.toInstant(offsets.get(0));
            }
            field.fail("is '" + text + "', which "
                    + (offsets.isEmpty()
                            ? "the clocks of " + zone + " skip; choose another time"
                            : "comes twice in " + zone + "; add the offset " + offsets.get(0) + " or "
                                    + offsets.get(1)));
        } catch (DateTimeException e) {
            field.expected("a time such as 2025-01-15, 2025-01-15T06:00 or 2025-01-15T06:00+01:00");
        }
        return null;
    }
}
