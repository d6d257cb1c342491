package org.hubwright.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubwright.matrix.internal.Combination;
import org.hubwright.matrix.internal.Formula;

/** Works out C′ in symbols, by solving one equation after the other for its only unknown. */
final class Substitution {
    private final Map<Integer, Map<Integer, Formula>> known = new HashMap<>();
    private long length;

    private Substitution() {}

    /** Returns the outputs in the free variables, unless that needs a division by a sum or grows too long. */
    static Optional<SymbolicMatrix> coupling(FlowEquations equations, int[] free) {
        SymbolicMatrix system = equations.system();
        Substitution work = new Substitution();
        for (int column = 0; column < free.length; column++) {
            work.known.put(free[column], Map.of(column, Formula.ONE));
        }
        List<Map<Integer, Formula>> open = new ArrayList<>(system.entries());
        boolean progress = true;
        while (progress && work.length <= SymbolicMatrix.LONGEST) {
            progress = open.removeIf(work::solve);
        }
        if (work.known.size() < system.columns().size()) {
            return Optional.empty();
        }
        return Optional.of(new SymbolicMatrix(
                equations.y().rows(),
                Arrays.stream(free).mapToObj(system.columns()::get).toList(),
                equations.y().entries().stream().map(work::knownPart).toList()));
    }

    private boolean solve(Map<Integer, Formula> row) {
        var unknown = row.entrySet().stream()
                .filter(entry -> !known.containsKey(entry.getKey()))
                .limit(2)
                .toList();
        if (unknown.size() != 1 || unknown.get(0).getValue().terms().size() != 1 || length > SymbolicMatrix.LONGEST) {
            return false;
        }
        Map<Integer, Formula> value = Combination.zero();
        Combination.add(value, unknown.get(0).getValue().reciprocal().times(-1), knownPart(row));
        known.put(unknown.get(0).getKey(), value);
        length += Combination.length(value);
        return true;
    }

    private Map<Integer, Formula> knownPart(Map<Integer, Formula> row) {
        Map<Integer, Formula> sum = Combination.zero();
        row.forEach((variable, factor) -> Combination.add(sum, factor, known.getOrDefault(variable, Map.of())));
        return sum;
    }
}
