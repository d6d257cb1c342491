package org.hubwright.io.internal.foreign.matpower;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.hubwright.io.internal.foreign.matlab.Assignment;
import org.hubwright.io.internal.foreign.matlab.MatlabFile;
import org.hubwright.io.internal.foreign.matlab.Row;
import org.hubwright.io.internal.foreign.text.Mistake;
import org.hubwright.io.internal.foreign.text.Mistakes;

/** The tables of a MATPOWER case, checked for their shape. */
record MatpowerTables(double baseMva, List<Row> buses, List<Row> generators, List<Row> costs, List<Row> branches) {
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

    static MatpowerTables of(MatlabFile file, Mistakes mistakes) {
        Map<String, Assignment> fields = file.structWith("bus");
        fields.forEach((name, field) -> mistakes.attempt(field.line(), () -> refuseUnsupported(name, field)));
        List<Row> base = table(fields, "baseMVA", 1, mistakes);
        List<Row> buses = table(fields, "bus", 13, mistakes);
        List<Row> generators = table(fields, "gen", 10, mistakes);
        List<Row> costs = table(fields, "gencost", 4, mistakes);
        List<Row> branches = table(fields, "branch", 11, mistakes);
        mistakes.throwIfAny();
        if (base.size() != 1 || base.get(0).size() != 1) {
            throw mistakes.fatal(line(fields, "basemva"), "baseMVA must be one number");
        }
        Row row = base.get(0);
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
            for (Row row : field.table()) {
                Mistake.unless(
                        row.number(DC_LINE_STATUS, "the status") <= 0,
                        field.name() + " has a DC line in service, which would change the optimum and cannot be read;"
                                + " set its status to 0, or replace it by a generator at each end");
            }
        }
    }

    private static List<Row> table(Map<String, Assignment> fields, String name, int columns, Mistakes mistakes) {
        Assignment field = fields.get(name.toLowerCase(Locale.ROOT));
        if (field == null) {
            mistakes.add(0, "mpc." + name + " is missing; a MATPOWER case needs baseMVA, bus, gen, branch and gencost");
            return List.of();
        }
        mistakes.attempt(field.line(), field::table);
        // A value left out would move the others into the wrong columns. Only a cost row states its own length.
        int usual = usualSize(field.rows());
        for (Row row : field.rows()) {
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

    private static int usualSize(List<Row> rows) {
        Map<Integer, Integer> counts = new HashMap<>();
        int usual = 0;
        for (Row row : rows) {
            if (counts.merge(row.size(), 1, Integer::sum) > counts.getOrDefault(usual, 0)) {
                usual = row.size();
            }
        }
        return usual;
    }
}
