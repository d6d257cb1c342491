package org.hubwright.io.internal.yaml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Finance;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Objective;
import org.hubwright.core.model.Units;
import org.hubwright.core.validation.Validator;
import org.hubwright.io.internal.text.FileNames;
import org.hubwright.io.internal.text.PowerUnits;
import org.hubwright.io.internal.yaml.field.Amounts;
import org.hubwright.io.internal.yaml.field.Dimension;
import org.hubwright.io.internal.yaml.field.Field;
import org.hubwright.io.internal.yaml.field.FormatKey;
import org.hubwright.io.internal.yaml.field.Mistakes;
import org.hubwright.io.internal.yaml.field.Section;
import org.hubwright.io.internal.yaml.tree.Document;
import org.jspecify.annotations.Nullable;

/** Reads the top of a case, passes the parts on, and validates the result. */
final class CaseReader {
    private CaseReader() {}

    static Reading read(Document document, Path file, DataCache cache) {
        Mistakes mistakes = new Mistakes(document);
        Field top = top(document, mistakes);
        Units units = units(top.get("units").as(Section.UNITS));
        Amounts amounts = new Amounts(units);
        List<SeriesScope> scopes = new ArrayList<>();
        scopes.add(new SeriesScope(top, file, mistakes, amounts, cache));
        for (Field scenario : top.get("scenarios").entries()) {
            scopes.add(new SeriesScope(scenario.as(Section.SCENARIO), file, mistakes, amounts, cache));
        }
        SeriesPool pool = new SeriesPool(scopes);
        Profiles profiles = new Profiles(amounts, pool);
        ComponentReader components = new ComponentReader(amounts, profiles);
        List<Hub> hubs = new ArrayList<>();
        for (Field hub : top.get("hubs").entries()) {
            hubs.add(new HubReader(amounts, profiles, components).read(hub.as(Section.HUB)));
        }
        List<Network> networks = new ArrayList<>();
        for (Field network : top.get("networks").entries()) {
            networks.add(new NetworkReader(amounts, profiles, components, mistakes).read(network.as(Section.NETWORK)));
        }
        List<String> calendar = new ArrayList<>();
        for (int period = 0, periods = top.get("calendar").size(); period < periods; period++) {
            calendar.add(top.get("calendar").item(period).text(""));
        }
        Field timeField =
                top.get("time").required("add 'time: {step: 1h}' or the like").as(Section.TIME);
        TimeReader time = new TimeReader(timeField, amounts, pool, mistakes);
        Case input = time.read(calendar)
                .name(top.get("name").text(FileNames.stem(file)))
                .units(units)
                .calendar(calendar)
                .objective(top.get("objective").choice(Objective.values(), Objective.COST))
                .limits(limits(top.get("limits").as(Section.LIMITS), amounts))
                .finance(finance(top.get("finance"), amounts))
                .hubs(hubs)
                .networks(networks)
                .build();
        amounts.checkMasses();
        mistakes.addValidated(Validator.problems(input));
        mistakes.throwIfAny();
        Set<Path> dataFiles = new LinkedHashSet<>();
        for (SeriesScope scope : scopes) {
            dataFiles.addAll(scope.paths());
        }
        return new Reading(input, List.copyOf(dataFiles), List.copyOf(time.origins()));
    }

    /** Stops at a file that is no case of this format, since all else that could be said of it would be noise. */
    private static Field top(Document document, Mistakes mistakes) {
        Field root = Field.root(mistakes, document.root());
        boolean isCase = false;
        for (String key : List.of("format", "time", "hubs", "networks")) {
            isCase |= root.get(key).isGiven();
        }
        if (!isCase) {
            root.fail((root.isNull() ? "is empty" : "is not a case")
                    + "; a case has the keys format, time and hubs, and 'hubwright init' writes one");
            mistakes.throwIfAny();
        }
        FormatKey.checkIfGiven(root, mistakes);
        Field top = root.as(Section.CASE);
        FormatKey.require(top);
        return top;
    }

    private static Units units(Field field) {
        Field given = field.get("power");
        Units.Power power = PowerUnits.parse(given.text(Units.DEFAULT.power().symbol()));
        if (power == null) {
            given.expected("one of " + PowerUnits.CHOICES);
        }
        return new Units(
                power == null ? Units.DEFAULT.power() : power,
                field.get("currency").text(Units.DEFAULT.currency()));
    }

    private static Map<Objective, Double> limits(Field field, Amounts amounts) {
        Map<Objective, Double> limits = new LinkedHashMap<>();
        for (Objective total : Objective.values()) {
            Dimension dimension = total == Objective.COST
                    ? Dimension.MONEY
                    : total == Objective.EMISSIONS ? Dimension.MASS : Dimension.ENERGY;
            Double cap = amounts.optional(field.get(total.key()), dimension);
            if (cap != null) {
                limits.put(total, cap);
            }
        }
        return limits;
    }

    private static @Nullable Finance finance(Field given, Amounts amounts) {
        if (!given.isSet()) {
            return null;
        }
        Field field = given.as(Section.FINANCE);
        Field lifetime = field.get("lifetime");
        return new Finance(
                amounts.number(
                        field.get("interest").required("give the rate per year, such as 0.05"), Dimension.FACTOR, 0),
                lifetime.isGiven() || !field.isMap()
                        ? Double.valueOf(amounts.number(lifetime, Dimension.YEARS, 1))
                        : null);
    }
}
