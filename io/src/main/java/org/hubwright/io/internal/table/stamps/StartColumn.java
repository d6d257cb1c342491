package org.hubwright.io.internal.table.stamps;

import java.util.ArrayList;
import java.util.List;
import org.hubwright.io.internal.table.cell.CellText;
import org.hubwright.io.internal.table.cell.DateOrder;
import org.hubwright.io.internal.table.cell.Stamp;
import org.hubwright.io.internal.table.file.Table;
import org.hubwright.io.internal.text.Excerpts;

/** Chooses, among a table's columns of stamps, the one that places its rows. */
final class StartColumn {
    private final Table table;
    private final int header;
    private final int[] sample;

    StartColumn(Table table, int header, int[] sample) {
        this.table = table;
        this.header = header;
        this.sample = sample;
    }

    /** Prefers the intervals' starts to their ends, and stamps that say their zone to those that do not. */
    TimeColumns among(List<TimeColumns> candidates) {
        List<TimeColumns> left = new ArrayList<>(candidates);
        left.removeIf(candidate ->
                TimeNames.isEnd(title(candidate.main())) != table.file().is("stamps", "end"));
        if (left.isEmpty() && !table.file().has("stamps")) {
            throw table.grid()
                    .refusal(
                            header,
                            "column " + Excerpts.quote(title(candidates.get(0).main()))
                                    + " seems to hold the ends of the"
                                    + " steps; set stamps: end if it does, or else stamps: start");
        }
        left = left.isEmpty() ? candidates : left;
        if (left.size() > 1 && left.stream().anyMatch(candidate -> TimeNames.isTime(title(candidate.main())))) {
            left.removeIf(candidate -> !TimeNames.isTime(title(candidate.main())));
        }
        TimeColumns best = left.get(0);
        for (TimeColumns other : left.subList(1, left.size())) {
            if (isAbsolute(other) != isAbsolute(best)) {
                best = isAbsolute(other) ? other : best;
            } else if (other.hasClock(sample) != best.hasClock(sample)) {
                best = other.hasClock(sample) ? other : best;
            } else if (follows(best, other)) {
                best = other;
            } else if (!follows(other, best) && !isSame(best, other)) {
                throw table.grid()
                        .refusal(
                                header,
                                "columns " + Excerpts.quote(title(best.main())) + " and "
                                        + Excerpts.quote(title(other.main()))
                                        + " both hold stamps; name the right one with the option time, or set by: position");
            }
        }
        return best;
    }

    /** Returns whether one column has in the first row what another has in the second: the intervals' ends. */
    private boolean follows(TimeColumns end, TimeColumns start) {
        return sample.length > 1 && end.text(sample[0]).equals(start.text(sample[1]));
    }

    private boolean isSame(TimeColumns one, TimeColumns other) {
        Stamp first = one.first(sample);
        Stamp second = other.first(sample);
        return isAbsolute(one)
                || (first.clock() == second.clock() && first.day(DateOrder.DMY) == second.day(DateOrder.DMY));
    }

    private boolean isAbsolute(TimeColumns candidate) {
        return candidate.first(sample).offset() != Stamp.NO_OFFSET
                || CellText.words(title(candidate.main())).contains("utc");
    }

    private String title(int column) {
        return table.title(header, column);
    }
}
