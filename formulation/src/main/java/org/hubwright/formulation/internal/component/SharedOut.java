package org.hubwright.formulation.internal.component;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.result.Key;
import org.hubwright.formulation.internal.model.Readout;

/** Gives the branches of a pool their flows: each sink draws on the sources in proportion to what they give. */
record SharedOut(Place hub, List<Terminal> pool, List<Link> links) implements Readout.Step {
    @Override
    public void apply(double[] point, Map<Key, double[]> arrays) {
        Function<Terminal, double[]> flow = terminal -> Objects.requireNonNull(arrays.get(Key.flow(hub, terminal)));
        double[] total = new double[flow.apply(pool.get(0)).length];
        for (Terminal terminal : pool) {
            if (terminal.side() == Side.OUT) {
                double[] given = flow.apply(terminal);
                Arrays.setAll(total, index -> total[index] + given[index]);
            }
        }
        Set<Terminal> members = new HashSet<>(pool);
        for (Link link : links) {
            if (members.contains(link.from())) {
                double[] given = flow.apply(link.from());
                double[] taken = flow.apply(link.to());
                double[] branch = new double[total.length];
                Arrays.setAll(branch, index -> total[index] == 0 ? 0 : given[index] / total[index] * taken[index]);
                arrays.put(Key.branch(hub, link), branch);
            }
        }
    }
}
