package org.hubwright.cli.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.hubwright.core.internal.Numbers;
import org.hubwright.core.internal.Spelling;
import org.hubwright.core.validation.InvalidInputException;

/** The exergy in a unit of each carrier: as the user gives it, or else as the carrier's name suggests. */
record Exergy(Map<String, Double> given) implements ToDoubleFunction<String> {
    /** The Carnot factors |1 - T0/T| of water at 80 °C and at 7 °C, in surroundings at 20 °C. */
    private static final double HEAT = 0.17;

    private static final double COLD = 0.046;

    /** Refuses a factor that is out of range, or of a carrier that no hub has. */
    void check(Set<String> carriers) {
        given.forEach((carrier, factor) -> {
            if (!carriers.contains(carrier)) {
                throw new InvalidInputException(
                        "--exergy: there is no carrier '" + carrier + "'; " + Spelling.hint(carrier, carriers));
            }
            if (!(factor >= 0 && factor <= 2)) {
                throw new InvalidInputException("--exergy: the factor of " + carrier + " is " + Numbers.brief(factor)
                        + ", but must be from 0 to 2; it is exergy over energy, such as 0.17 for heat at 80 °C");
            }
        });
    }

    @Override
    public double applyAsDouble(String carrier) {
        String name = carrier.toLowerCase(Locale.ROOT);
        boolean cold = List.of("cool", "cold", "chill").stream().anyMatch(name::contains);
        return given.getOrDefault(carrier, cold ? COLD : name.contains("heat") ? HEAT : 1);
    }
}
