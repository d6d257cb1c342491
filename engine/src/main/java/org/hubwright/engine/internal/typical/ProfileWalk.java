package org.hubwright.engine.internal.typical;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Profile;
import org.jspecify.annotations.Nullable;

/** Visits every profile of a case's hubs and networks. It reflects on the records, so that no new key is missed. */
final class ProfileWalk {
    private final BiFunction<Record, Profile, Profile> change;

    private ProfileWalk(BiFunction<Record, Profile, Profile> change) {
        this.change = change;
    }

    /** Returns the case with each profile replaced by a function of the record that holds it, and of itself. */
    static Case map(Case input, BiFunction<Record, Profile, Profile> change) {
        ProfileWalk walk = new ProfileWalk(change);
        return input.toBuilder()
                .hubs(input.hubs().stream().map(walk::copy).toList())
                .networks(input.networks().stream().map(walk::copy).toList())
                .build();
    }

    @SuppressWarnings("unchecked") // The copy is made by a constructor of the original's class.
    private <R extends Record> R copy(R original) {
        RecordComponent[] parts = original.getClass().getRecordComponents();
        @Nullable Object[] values = new Object[parts.length];
        try {
            for (int part = 0; part < parts.length; part++) {
                Object value = parts[part].getAccessor().invoke(original);
                values[part] = value == null ? null : visit(original, value);
            }
            Class<?>[] types =
                    Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new);
            return (R) original.getClass().getConstructor(types).newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot copy " + original.getClass(), e);
        }
    }

    private Object visit(Record owner, Object value) {
        if (value instanceof Profile profile) {
            return change.apply(owner, profile);
        } else if (value instanceof Record inner) {
            return copy(inner);
        } else if (value instanceof List<?> list) {
            return list.stream().map(item -> visit(owner, item)).toList();
        } else if (value instanceof Map<?, ?> map) {
            Map<Object, Object> copy = new LinkedHashMap<>();
            map.forEach((key, item) -> copy.put(key, visit(owner, item)));
            return copy;
        }
        return value;
    }
}
