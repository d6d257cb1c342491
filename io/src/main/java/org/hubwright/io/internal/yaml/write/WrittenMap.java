package org.hubwright.io.internal.yaml.write;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubwright.core.model.Investment;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.jspecify.annotations.Nullable;

/** A map on its way into a case file. It leaves out what is absent, empty or the default. */
final class WrittenMap {
    private final Map<String, Object> map = new LinkedHashMap<>();

    Map<String, Object> map() {
        return map;
    }

    /** Adds a value, even an empty one, unless it is null. */
    WrittenMap put(String key, @Nullable Object value) {
        if (value != null) {
            map.put(
                    key,
                    value instanceof WrittenMap keys
                            ? keys.map
                            : value instanceof Profile profile ? written(profile) : value);
        }
        return this;
    }

    WrittenMap unless(String key, Object value, Object usual) {
        return value.equals(usual) ? this : put(key, value);
    }

    WrittenMap unlessEmpty(String key, WrittenMap keys) {
        return keys.map.isEmpty() ? this : put(key, keys);
    }

    WrittenMap unlessEmpty(String key, List<?> list) {
        return list.isEmpty() ? this : put(key, list);
    }

    WrittenMap port(Port port) {
        return unless("efficiency", port.efficiency(), Profile.ONE)
                .unlessEmpty("points", port.points())
                .unless("min", port.min(), Profile.ZERO)
                .unless("max", port.max(), Profile.UNLIMITED)
                .unless("ramp_up", port.rampUp(), Profile.UNLIMITED)
                .unless("ramp_down", port.rampDown(), Profile.UNLIMITED)
                .unless("cost", port.cost(), Profile.ZERO);
    }

    WrittenMap invest(@Nullable Investment invest) {
        return invest == null
                ? this
                : put(
                        "invest",
                        new WrittenMap()
                                .unless("cost", invest.cost(), 0.0)
                                .unless("fixed_cost", invest.fixedCost(), 0.0)
                                .unless("yearly_cost", invest.yearlyCost(), 0.0)
                                .unless("whole", invest.whole(), true)
                                .unless("min_units", invest.minUnits(), 0.0)
                                .put("max_units", invest.maxUnits())
                                .put("lifetime", invest.lifetime()));
    }

    static WrittenMap range(double min, double max) {
        return new WrittenMap()
                .unless("min", min, Double.NEGATIVE_INFINITY)
                .unless("max", max, Double.POSITIVE_INFINITY);
    }

    private static Object written(Profile profile) {
        if (profile instanceof Profile.Reference reference) {
            WrittenMap keys = new WrittenMap()
                    .put("series", reference.series())
                    .unless("scale", reference.scale(), 1.0)
                    .unless("offset", reference.offset(), 0.0);
            return keys.map.size() == 1 && YamlText.isPlain(reference.series()) ? reference.series() : keys.map;
        }
        return profile instanceof Profile.Constant constant ? (Object) constant.value() : profile;
    }
}
