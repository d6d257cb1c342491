package org.hubwright.io.internal.yaml;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hubwright.core.model.Commitment;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.io.internal.text.Excerpts;
import org.hubwright.io.internal.yaml.field.Amounts;
import org.hubwright.io.internal.yaml.field.Dimension;
import org.hubwright.io.internal.yaml.field.Field;
import org.hubwright.io.internal.yaml.field.Section;
import org.hubwright.io.internal.yaml.field.Times;

/** Reads a converter. */
final class ConverterReader {
    private final Amounts amounts;
    private final Profiles profiles;

    ConverterReader(Amounts amounts, Profiles profiles) {
        this.amounts = amounts;
        this.profiles = profiles;
    }

    Converter read(Field field, ComponentReader components) {
        Map<String, Port> inputs = ports(field.get("in").required("name what it takes, as in 'in: gas'"));
        Map<String, Port> outputs = ports(field.get("out").required("name what it gives, as in 'out: {heat: 0.9}'"));
        if (field.get("part_load").isSet()) {
            new PartLoad(amounts, field).addPoints(inputs, outputs);
        }
        List<String> excludes = new ArrayList<>();
        for (Field other : field.get("excludes").oneOrMany()) {
            String name = other.text();
            if (name != null) {
                excludes.add(name);
            }
        }
        Converter converter = new Converter(
                field.key(),
                inputs,
                outputs,
                field.get("adjustable").choice(Converter.Adjustable.values(), Converter.Adjustable.NONE),
                field.get("shape").choice(Converter.Shape.values(), Converter.Shape.CURVE),
                field.get("commitment").isSet()
                        ? commitment(field.get("commitment").as(Section.COMMITMENT))
                        : null,
                profiles.read(field.get("available"), Dimension.PLAIN, Profile.ONE),
                excludes,
                field.get("demand_response").flag(false),
                components.invest(field));
        if (converter.pointCount() == 0 && !field.get("part_load").isSet()) {
            field.get("shape").forbid("applies only to a converter with points; remove it");
        }
        return converter;
    }

    private Map<String, Port> ports(Field side) {
        Map<String, Port> ports = new LinkedHashMap<>();
        if (!side.isMap()) {
            for (Field name : side.oneOrMany()) {
                String carrier = name.text();
                if (carrier != null && ports.put(carrier, Port.FREE) != null) {
                    name.fail(Excerpts.quote(carrier) + " is given twice; remove one");
                }
            }
            return ports;
        }
        for (Field field : side.entries()) {
            boolean isEfficiency = !field.isMap() || field.get("series").isGiven();
            if (Section.CONVERTER_PORT.keys().contains(field.key()) && !field.isMap()) {
                side.fail("'" + field.key() + "' stands where a carrier belongs; write '" + side.key() + ": {gas: {"
                        + field.key() + ": …}}' or the like");
            } else if (field.isNull()
                    && (field.key().contains(":") || field.key().matches("\\d+"))) {
                side.fail("holds the carrier " + Excerpts.quote(field.key())
                        + " without a value; put a space after each colon, and write 0.5 for 0,5");
            } else if (isEfficiency) {
                ports.put(
                        field.key(),
                        Port.builder().efficiency(profiles.efficiency(field)).build());
            } else {
                ports.put(field.key(), port(field.as(Section.CONVERTER_PORT)));
            }
        }
        return ports;
    }

    private Port port(Field field) {
        Field given = field.get("points");
        List<Double> points = new ArrayList<>();
        double[] flows = amounts.list(given, Dimension.POWER);
        for (int index = 0; flows != null && index < flows.length; index++) {
            points.add(flows[index]);
        }
        if (given.isGiven()) {
            field.get("efficiency").forbid("points replace the efficiency; remove it");
            if (flows != null && flows.length == 0) {
                given.fail("is empty; give the flow at each operating point");
            }
            if (points.isEmpty()) {
                field.skip();
            }
        }
        return profiles.port(field, profiles.efficiency(field.get("efficiency")), points);
    }

    private Commitment commitment(Field field) {
        return new Commitment(
                profiles.read(field.get("start_cost"), Dimension.MONEY, Profile.ZERO),
                profiles.read(field.get("running_cost"), Dimension.HOURLY_COST, Profile.ZERO),
                Objects.requireNonNullElse(Times.duration(field.get("min_up")), Duration.ZERO),
                Objects.requireNonNullElse(Times.duration(field.get("min_down")), Duration.ZERO),
                field.get("initially_on").flag(false),
                Times.duration(field.get("initial_duration")));
    }
}
