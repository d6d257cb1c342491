package org.hubwright.io.internal.yaml;

import java.util.List;
import org.hubwright.core.model.Building;
import org.hubwright.core.model.EndState;
import org.hubwright.core.model.Pipe;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.TemperatureBand;
import org.hubwright.io.internal.yaml.field.Amounts;
import org.hubwright.io.internal.yaml.field.Dimension;
import org.hubwright.io.internal.yaml.field.Field;
import org.hubwright.io.internal.yaml.field.Section;
import org.hubwright.io.internal.yaml.tree.Value;
import org.jspecify.annotations.Nullable;

/** Reads storages, buildings and pipes. */
final class StoreReader {
    private enum Mode {
        HEATING,
        COOLING
    }

    private final Amounts amounts;
    private final Profiles profiles;

    StoreReader(Amounts amounts, Profiles profiles) {
        this.amounts = amounts;
        this.profiles = profiles;
    }

    Storage storage(Field field, @Nullable String nodeCarrier, ComponentReader components) {
        Field charge = field.get("charge").as(Section.STORAGE_PORT);
        Field discharge = field.get("discharge").as(Section.STORAGE_PORT);
        String carrier = commonCarrier(field, charge, discharge, nodeCarrier);
        return new Storage(
                field.key(),
                charge.get("carrier").text(carrier),
                discharge.get("carrier").text(carrier),
                profiles.limit(field.get("capacity"), Dimension.ENERGY),
                profiles.read(field.get("min_level"), Dimension.ENERGY, Profile.ZERO),
                amounts.number(field.get("loss_per_hour"), Dimension.HOURLY_SHARE, 0),
                profiles.port(charge, profiles.efficiency(charge.get("efficiency")), List.of()),
                profiles.port(discharge, profiles.efficiency(discharge.get("efficiency")), List.of()),
                initial(field, Dimension.ENERGY),
                end(field.get("final"), Dimension.ENERGY),
                field.get("exclusive").flag(true),
                components.invest(field));
    }

    Building building(Field field) {
        return new Building(
                field.key(),
                ComponentReader.carrier(field, null),
                amounts.number(
                        field.get("capacitance").required("give the energy that warms it by 1 K"),
                        Dimension.CAPACITANCE,
                        1),
                amounts.number(
                        field.get("resistance").required("give the K above outdoors that a unit of power holds"),
                        Dimension.RESISTANCE,
                        1),
                profiles.read(
                        field.get("outdoor").required("give the outdoor temperature"),
                        Dimension.TEMPERATURE,
                        Profile.ZERO),
                profiles.limit(field.get("max"), Dimension.POWER),
                isCooling(field),
                band(field.get("indoor").required("give the comfort band, as in {min: 20, max: 24}")));
    }

    Pipe pipe(Field field) {
        Field in = field.get("in").as(Section.PIPE_PORT);
        Field out = field.get("out").as(Section.PIPE_PORT);
        String carrier = commonCarrier(field, in, out, null);
        double loss = amounts.number(field.get("loss"), Dimension.PIPE_LOSS, 0);
        Field ambient =
                loss > 0 ? field.get("ambient").required("give the temperature around the pipe") : field.get("ambient");
        return new Pipe(
                field.key(),
                in.get("carrier").text(carrier),
                out.get("carrier").text(carrier),
                amounts.number(field.get("length").required("give the route's length in m"), Dimension.LENGTH, 1),
                amounts.number(field.get("diameter").required("give the inner diameter in m"), Dimension.LENGTH, 1),
                loss,
                profiles.read(ambient, Dimension.TEMPERATURE, Profile.ZERO),
                isCooling(field),
                band(field.get("temperature").required("give the water's limits, as in {min: 70, max: 95}")),
                profiles.port(in),
                profiles.port(out));
    }

    private static String commonCarrier(Field field, Field in, Field out, @Nullable String fallback) {
        boolean needed = !in.get("carrier").isGiven() || !out.get("carrier").isGiven();
        return ComponentReader.carrier(field, needed ? fallback : "");
    }

    private static boolean isCooling(Field owner) {
        return owner.get("mode").choice(Mode.values(), Mode.HEATING) == Mode.COOLING;
    }

    private TemperatureBand band(Field given) {
        Field field = given.as(Section.TEMPERATURE);
        return new TemperatureBand(
                profiles.read(field.get("min"), Dimension.TEMPERATURE, Profile.of(Double.NEGATIVE_INFINITY)),
                profiles.limit(field.get("max"), Dimension.TEMPERATURE),
                initial(field, Dimension.TEMPERATURE),
                end(field.get("final"), Dimension.TEMPERATURE));
    }

    private @Nullable Double initial(Field owner, Dimension dimension) {
        return owner.get("initial").isSet() ? amounts.optional(owner.get("initial"), dimension) : null;
    }

    private EndState end(Field field, Dimension dimension) {
        if (field.isMap()) {
            Field range = field.as(Section.RANGE);
            return EndState.between(
                    amounts.number(range.get("min"), dimension, Double.NEGATIVE_INFINITY),
                    amounts.number(range.get("max"), dimension, Double.POSITIVE_INFINITY));
        }
        String text = field.value() instanceof Value.Scalar scalar ? scalar.text() : "";
        if (!field.isGiven() || text.equalsIgnoreCase("initial")) {
            return EndState.INITIAL;
        }
        if (Amounts.decimalLength(text) > 0) {
            Double level = amounts.optional(field, dimension);
            return level == null ? EndState.FREE : EndState.between(level, level);
        }
        if (!text.equalsIgnoreCase("free")) {
            field.expected("initial, free, a number or {min: …, max: …}");
        }
        return EndState.FREE;
    }
}
