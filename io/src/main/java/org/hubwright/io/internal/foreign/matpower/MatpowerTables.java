package org.hubwright.io.internal.foreign.matpower;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.hubwright.io.internal.foreign.common.LineMistakes;
import org.hubwright.io.internal.foreign.common.Mistake;
import org.hubwright.io.internal.foreign.matlab.Assignment;
import org.hubwright.io.internal.foreign.matlab.MatlabFile;
import org.hubwright.io.internal.foreign.matlab.MatrixRow;

/** The tables of a MATPOWER case, checked for their shape. */
record MatpowerTables(
        double baseMva,
        List<MatrixRow> buses,
        List<MatrixRow> generators,
        List<MatrixRow> costs,
        List<MatrixRow> branches) {
    private static final int DC_LINE_STATUS = 2;
    private static final String USER_TERMS = "a user's own constraints or costs";

    /** The fields that MATPOWER, PowerModels or their extensions optimise with; all others only describe. */
    private static final Map<String, String> UNSUPPORTED = Map.ofEntries(
            Map.entry("a", USER_TERMS),
            Map.entry("n", USER_TERMS),
            Map.entry("h", USER_TERMS),
            Map.entry("cw", USER_TERMS),
            Map.entry("userfcn", USER_TERMS),
            Map.entry("user_constraints", USER_TERMS),
            Map.entry("reserves", "reserves"),
            Map.entry("if", "interface limits"),
            Map.entry("softlims", "soft limits"),
            Map.entry("storage", "storage"),
            Map.entry("switch", "switches"),
            Map.entry("busdc", "a DC grid"),
            Map.entry("dcbus", "a DC grid"),
            Map.entry("bus3p", "three-phase buses"));

    static MatpowerTables of(MatlabFile file, LineMistakes mistakes) {
        Map<String, Assignment> fields = file.structWith("bus");
        fields.forEach((name, field) -> mistakes.attempt(field.line(), () -> refuseUnsupported(name, field)));
        List<MatrixRow> base = table(fields, "baseMVA", 1, mistakes);
        List<MatrixRow> buses = table(fields, "bus", 13, mistakes);
        List<MatrixRow> generators = table(fields, "gen", 10, mistakes);
        List<MatrixRow> costs = table(fields, "gencost", 4, mistakes);
        List<MatrixRow> branches = table(fields, "branch", 11, mistakes);
        mistakes.throwIfAny();
        if (base.size() != 1 || base.get(0).size() != 1) {
            throw mistakes.fatal(line(fields, "basemva"), "baseMVA must be one number");
        }
        MatrixRow row = base.get(0);
        mistakes.attempt(row.line(), () -> Mistake.unless(row.number(0, "baseMVA") > 0, "baseMVA must be above 0"));
        // A second block of rows prices reactive power, which a DC model lacks.
        if (costs.size() != generators.size() && costs.size() != 2 * generators.size()) {
            mistakes.add(
                    line(fields, "gencost"),
                    "gencost has " + costs.size() + " rows for " + generators.size()
                            + " generators; it needs one for each, or two with the costs of reactive power");
        }
        mistakes.throwIfAny();
        return new MatpowerTables(row.number(0, "baseMVA"), buses, generators, costs, branches);
    }

    private static int line(Map<String, Assignment> fields, String name) {
        return Objects.requireNonNull(fields.get(name)).line();
    }

    private static void refuseUnsupported(String name, Assignment field) {
        String what = UNSUPPORTED.get(name);
        if (what != null && (field.code() != null || !field.rows().isEmpty())) {
            throw new Mistake(field.name() + " holds " + what + ", which would change the optimum and cannot be read;"
                    + " remove it to solve the case without");
        }
        if (name.equals("dcline")) {
            for (MatrixRow row : field.table()) {
                Mistake.unless(
                        row.number(DC_LINE_STATUS, "the status") <= 0,
                        field.name() + " has a DC line in service, which would change the optimum and cannot be read;"
                                + " set its status to 0, or replace it by a generator at each end");
            }
        }
    }

    private static List<MatrixRow> table(
            Map<String, Assignment> fields, String name, int columns, LineMistakes mistakes) {
        Assignment field = fields.get(name.toLowerCase(Locale.ROOT));
        if (field == null) {
            mistakes.add(0, "mpc." + name + " is missing; a MATPOWER case needs baseMVA, bus, gen, branch and gencost");
            return List.of();
        }
        mistakes.attempt(field.line(), field::table);
        // A value left out would move the others into the wrong columns. Only a cost row states its own length.
        int usual = usualSize(field.rows());
        for (MatrixRow row : field.rows()) {
            mistakes.attempt(row.line(), () -> {
                row.requireNumbers();
                if (row.size() < columns || (row.size() != usual && !name.equals("gencost"))) {
                    throw new Mistake("this row of " + field.name() + " has " + row.size() + " values, but "
                            + (row.size() < columns ? "needs at least " + columns : "other rows have " + usual));
                }
            });
        }
        return field.rows();
    }

    private static int usualSize(List<MatrixRow> rows) {
        Map<Integer, Integer> counts = new HashMap<>();
        int usual = 0;
        for (MatrixRow row : rows) {
            if (counts.merge(row.size(), 1, Integer::sum) > counts.getOrDefault(usual, 0)) {
                usual = row.size();
            }
        }
        return usual;
    }
}
