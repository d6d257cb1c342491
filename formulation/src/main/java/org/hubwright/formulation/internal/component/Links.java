package org.hubwright.formulation.internal.component;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hubwright.core.model.Branch;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Pipe;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Terminal;

/** What a formulation must know of branches before it puts a balance in their place. */
public final class Links {
    private Links() {}

    /** Returns the branches that start or end at each terminal that has any. */
    public static Map<Terminal, List<Link>> byTerminal(List<Link> links) {
        Map<Terminal, List<Link>> touching = new HashMap<>();
        for (Link link : links) {
            touching.computeIfAbsent(link.from(), unused -> new ArrayList<>()).add(link);
            touching.computeIfAbsent(link.to(), unused -> new ArrayList<>()).add(link);
        }
        return touching;
    }

    /** Returns whether a branch's flow has no limit and changes no cost. */
    public static boolean isFree(Link link) {
        Branch branch = link.branch();
        return Profile.is(branch.max(), Double.POSITIVE_INFINITY)
                && Profile.is(branch.cost(), 0)
                && (branch.yearlyCost() == 0 || branch.use() == Branch.Use.FORCED);
    }

    /** Returns whether a component has no use for a branch to itself. */
    public static boolean neverFeedsItself(Component component) {
        return component instanceof Storage storage
                ? storage.exclusive()
                : !(component instanceof Converter || component instanceof Pipe);
    }
}
