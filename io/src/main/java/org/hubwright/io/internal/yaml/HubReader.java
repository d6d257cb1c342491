package org.hubwright.io.internal.yaml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hubwright.core.model.Branch;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Hub;
import org.hubwright.io.internal.yaml.field.Amounts;
import org.hubwright.io.internal.yaml.field.Dimension;
import org.hubwright.io.internal.yaml.field.Field;
import org.hubwright.io.internal.yaml.field.Section;
import org.hubwright.io.internal.yaml.tree.Value;

/** Reads a hub and its branches. */
final class HubReader {
    private final Amounts amounts;
    private final Profiles profiles;
    private final ComponentReader components;
    private final Set<String> names = new HashSet<>();

    HubReader(Amounts amounts, Profiles profiles, ComponentReader components) {
        this.amounts = amounts;
        this.profiles = profiles;
        this.components = components;
    }

    Hub read(Field hub) {
        List<Component> all = components.all(hub, null);
        for (Component component : all) {
            names.add(component.name());
        }
        Field listed = hub.get("branches");
        return new Hub(hub.key(), all, listed.isSet() ? branches(listed) : null, branches(hub.get("branch_rules")));
    }

    private List<Branch> branches(Field list) {
        List<Branch> branches = new ArrayList<>();
        for (int index = 0, size = list.isSet() ? list.size() : 0; index < size; index++) {
            Field item = list.item(index);
            branches.add(item.isMap() ? branch(item.as(Section.BRANCH)) : arrow(item));
        }
        return branches;
    }

    private Branch branch(Field field) {
        return new Branch(
                field.get("from").required("name the source").text(""),
                field.get("to").required("name the sink").text(""),
                field.get("carrier").text(),
                profiles.limit(field.get("max"), Dimension.POWER),
                profiles.price(field.get("cost")),
                amounts.number(field.get("yearly_cost"), Dimension.YEARLY_COST, 0),
                field.get("use").choice(Branch.Use.values(), Branch.Use.OPTIONAL));
    }

    /** A name may itself hold an arrow, so the cut is made where both sides are components. */
    private Branch arrow(Field field) {
        String text =
                field.value() instanceof Value.Scalar scalar && scalar.text().length() < 10_000 ? scalar.text() : "";
        text = text.contains("->") ? text : text.replace("→", "->");
        Branch first = null;
        for (int cut = text.indexOf("->"); cut >= 0; cut = text.indexOf("->", cut + 1)) {
            Branch branch = Branch.builder(
                            text.substring(0, cut).strip(),
                            text.substring(cut + 2).strip())
                    .build();
            if (names.contains(branch.from()) && names.contains(branch.to())) {
                return branch;
            }
            first = first == null ? branch : first;
        }
        if (first == null || first.to().contains("->")) {
            field.expected("one branch, as in 'chp -> tank' or {from: chp, to: tank}");
        }
        return first == null ? Branch.builder("", "").build() : first;
    }
}
