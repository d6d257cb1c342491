package org.hubwright.formulation.tck;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.hubwright.engine.Hubwright;
import org.hubwright.formulation.Formulation;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class BuiltInFormulationsTest {
    private static final Map<String, Formulation> ALL = Hubwright.create().formulations();

    /** Tests the formulation that the subclass is named after. */
    abstract static class BuiltIn extends FormulationConformance {
        @Override
        protected Formulation formulation() {
            return ALL.get(name(getClass()));
        }

        @Override
        protected boolean bilinear() {
            return name(getClass()).startsWith("dispatch-factor");
        }
    }

    private static String name(Class<?> suite) {
        return suite.getSimpleName().replaceAll("(?<=.)(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    }

    @Test
    void noneIsLeftOut() {
        assertThat(Stream.of(getClass().getDeclaredClasses())
                        .filter(suite -> suite.isAnnotationPresent(Nested.class))
                        .map(BuiltInFormulationsTest::name))
                .containsExactlyInAnyOrderElementsOf(ALL.keySet());
    }

    @Nested
    class Auto extends BuiltIn {}

    @Nested
    class Wang extends BuiltIn {}

    @Nested
    class MultiStep extends BuiltIn {}

    @Nested
    class Tian extends BuiltIn {}

    @Nested
    class Almassalkhi extends BuiltIn {
        @Override
        protected boolean mayRefuse() {
            return true;
        }
    }

    @Nested
    class DispatchFactor extends BuiltIn {}

    @Nested
    class DispatchFactorExpanded extends BuiltIn {}
}
