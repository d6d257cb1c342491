package org.hubwright.engine.internal.design;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubwright.core.model.Branch;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Investment;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Profile;
import org.hubwright.core.result.Result;
import org.hubwright.core.validation.Validator;
import org.jspecify.annotations.Nullable;

/** A plan's case with what it builds fixed, and without what it does not build. */
public final class BuiltCase {
    private BuiltCase() {}

    /** Returns it for a result that has a schedule. */
    public static Case of(Result plan) {
        Case fixed = new Choices(plan).imposeOn(plan.input());
        Case built = CaseEdits.mapAll(fixed, (place, components) -> built(components));
        Case pruned = built.toBuilder()
                .networks(built.networks().stream().map(BuiltCase::pruned).toList())
                .hubs(built.hubs().stream().map(BuiltCase::pruned).toList())
                .build();
        // A demand that goes wholly unserved still needs a source of its carrier, if only one with no units.
        return Validator.problems(pruned).isEmpty() ? pruned : fixed;
    }

    private static Hub pruned(Hub hub) {
        List<Component> built = hub.components();
        Set<String> names = built.stream().map(Component::name).collect(Collectors.toSet());
        List<Branch> listed = hub.branches();
        return new Hub(
                hub.name(),
                built.stream().map(component -> amongOnly(names, component)).toList(),
                listed == null ? null : between(names, listed),
                between(names, hub.branchRules()));
    }

    private static Network pruned(Network network) {
        return network.toBuilder()
                .lines(network.lines().stream()
                        .filter(line -> exists(line.invest()))
                        .toList())
                .build();
    }

    private static List<Component> built(List<Component> components) {
        return components.stream().filter(each -> exists(each.invest())).toList();
    }

    private static boolean exists(@Nullable Investment invest) {
        return invest == null || invest.unitLimit() > 0;
    }

    private static Component amongOnly(Set<String> names, Component component) {
        return component instanceof Converter converter
                ? converter.toBuilder()
                        .excludes(converter.excludes().stream()
                                .filter(names::contains)
                                .toList())
                        .build()
                : component;
    }

    private static List<Branch> between(Set<String> names, List<Branch> branches) {
        return branches.stream()
                .filter(branch -> names.contains(branch.from()) && names.contains(branch.to()))
                .map(branch -> branch.use() == Branch.Use.OPTIONAL && Profile.is(branch.max(), 0)
                        ? Branch.builder(branch.from(), branch.to())
                                .carrier(branch.carrier())
                                .use(Branch.Use.FORBIDDEN)
                                .build()
                        : branch)
                .toList();
    }
}
