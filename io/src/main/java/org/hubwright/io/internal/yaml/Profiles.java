package org.hubwright.io.internal.yaml;

import java.util.List;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Series;
import org.hubwright.io.internal.yaml.field.Amounts;
import org.hubwright.io.internal.yaml.field.Dimension;
import org.hubwright.io.internal.yaml.field.Field;
import org.hubwright.io.internal.yaml.field.Section;
import org.hubwright.io.internal.yaml.tree.Value;
import org.jspecify.annotations.Nullable;

/** Reads profiles in their four forms. */
final class Profiles {
    private final Amounts amounts;
    private final SeriesPool pool;

    Profiles(Amounts amounts, SeriesPool pool) {
        this.amounts = amounts;
        this.pool = pool;
    }

    Profile read(Field field, Dimension dimension, Profile fallback) {
        Profile profile = optional(field, dimension);
        return profile == null ? fallback : profile;
    }

    /** Returns a profile, or null if it is absent or wrong. */
    @Nullable
    Profile optional(Field field, Dimension dimension) {
        if (field.isMap()) {
            return reference(field.as(Section.REFERENCE), dimension);
        }
        if (field.isList()) {
            double[] values = amounts.list(field, dimension);
            if (values == null) {
                pool.noteUnreadProfile();
                return null;
            }
            return pool.counted(Series.of(values));
        }
        if (!(field.value() instanceof Value.Scalar scalar)) {
            return null;
        }
        if (scalar.isNull()) {
            field.expected("a number, a list or the name of a series");
            return null;
        }
        String text = scalar.text();
        boolean isNumber = Amounts.plainNumber(text) != null;
        if (!(isNumber && scalar.plain()) && pool.knows(text)) {
            if (isNumber && !pool.names().contains(text)) {
                pool.noteUnreadProfile();
                field.fail("'" + text + "' may be a number, or name a column of a data file; remove the quotes for the"
                        + " number, or write {series: " + text + "} for the column");
                return null;
            }
            amounts.noteMass(field, dimension, false);
            pool.use(text, field);
            return Profile.series(text);
        }
        if (isNumber || startsLikeQuantity(text)) {
            Double number = amounts.optional(field, dimension);
            return number == null ? null : Profile.of(number);
        }
        pool.reportUnknown(text, field);
        return null;
    }

    /** Reads the keys that every port has. */
    Port port(Field field, Profile efficiency, List<Double> points) {
        return new Port(
                read(field.get("min"), Dimension.POWER, Profile.ZERO),
                limit(field.get("max"), Dimension.POWER),
                limit(field.get("ramp_up"), Dimension.RAMP),
                limit(field.get("ramp_down"), Dimension.RAMP),
                price(field.get("cost")),
                efficiency,
                points);
    }

    Port port(Field field) {
        return port(field, Profile.ONE, List.of());
    }

    Profile limit(Field field, Dimension dimension) {
        return read(field, dimension, Profile.UNLIMITED);
    }

    Profile price(Field field) {
        return read(field, Dimension.PRICE, Profile.ZERO);
    }

    Profile efficiency(Field field) {
        return read(field, Dimension.FACTOR, Profile.ONE);
    }

    private @Nullable Profile reference(Field field, Dimension dimension) {
        Field scaleField = field.get("scale");
        Field offsetField = field.get("offset");
        Field unitField = field.get("unit");
        boolean isFactor = !hasUnit(scaleField) || scaleField.text("").endsWith("%");
        if (unitField.isGiven() && !isFactor) {
            scaleField.fail("has a unit, and so has the series; remove one of the two");
        } else if (!unitField.isGiven() && isFactor) {
            amounts.noteMass(field, dimension, false);
        }
        double unit = amounts.factor(unitField, dimension);
        double scale = amounts.number(scaleField, isFactor ? Dimension.FACTOR : dimension, 1) * unit;
        double offset = hasUnit(offsetField)
                ? amounts.number(offsetField, dimension, 0)
                : amounts.number(offsetField, Dimension.PLAIN, 0) * unit;
        Field seriesField = field.get("series").required("name the series to scale");
        String name = seriesField.text();
        if (name != null && pool.knows(name)) {
            pool.use(name, field);
            return new Profile.Reference(name, scale, offset);
        }
        if (name != null) {
            pool.reportUnknown(name, seriesField);
        }
        field.skip();
        return null;
    }

    /** A name such as 2030_load is more likely a misspelt series. */
    private static boolean startsLikeQuantity(String text) {
        int length = Amounts.decimalLength(text.replace('−', '-'));
        return length > 0
                && !(text.startsWith("_", length)
                        && length + 1 < text.length()
                        && Character.isLetter(text.charAt(length + 1)));
    }

    private static boolean hasUnit(Field field) {
        return field.value() instanceof Value.Scalar scalar
                && !scalar.isNull()
                && Amounts.plainNumber(scalar.text()) == null;
    }
}
