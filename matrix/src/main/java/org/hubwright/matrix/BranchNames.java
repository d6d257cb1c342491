package org.hubwright.matrix;

import java.util.List;
import java.util.stream.IntStream;
import org.hubwright.core.internal.Spelling;
import org.hubwright.core.model.Link;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.matrix.internal.HubGraph;

/** Finds the branch that a user means by "chp->warg.heat", "chp -> warg" or "v2". */
final class BranchNames {
    private BranchNames() {}

    static int find(HubGraph graph, String name) {
        List<Link> links = graph.branches();
        String wanted = name.strip().replaceAll("\\s*(->|→)\\s*", "->");
        int[] found = IntStream.range(0, links.size())
                .filter(branch -> wanted.equals("v" + (branch + 1))
                        || wanted.equals(links.get(branch).toString())
                        || (wanted + "." + links.get(branch).carrier())
                                .equals(links.get(branch).toString()))
                .toArray();
        if (found.length == 1) {
            return found[0];
        }
        String hub = "hub '" + graph.hub().name() + "'";
        if (found.length == 0) {
            throw new InvalidInputException(
                    hub + " has no branch '" + name + "'; " + Spelling.hint(wanted, graph.branchLabels()));
        }
        throw new InvalidInputException(
                hub + " has several branches '" + name + "'; add the carrier, as in '" + links.get(found[0]) + "'");
    }
}
