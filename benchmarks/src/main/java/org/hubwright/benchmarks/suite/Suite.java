package org.hubwright.benchmarks.suite;

import java.util.List;
import java.util.Locale;

/** A question that the benchmarks answer, with its workloads from the smallest up. */
enum Suite {
    BUILD("Building the program", "district-24", "district-8760", "district-8760 network-100x168 network-1000x24"),
    SCALING(
            "Linear against dispatch-factor",
            "plant-1",
            "plant-24 plant-168 district-24 network-1x24 network-10x24",
            "plant-24 plant-168 plant-720 plant-8760 district-24 district-168 district-720 district-8760"
                    + " network-1x24 network-1x168 network-1x720 network-1x8760"
                    + " network-10x24 network-10x168 network-10x720 network-10x8760"
                    + " network-100x24 network-100x168 network-100x720 network-100x8760"
                    + " network-1000x24 network-1000x168 network-1000x720"),
    FORMULATIONS("Each formulation", "plant-1", "network-1x24", "plant-24 district-24 district-720 network-10x24"),
    SOLVERS("Each solver", "district-2", "district-168", "district-24 district-168 district-8760 network-10x24"),
    MATRIX("Matrix analysis", "plant-1", "district-24", "district-24 network-100x24 network-1000x24"),
    ALLOCATION("Allocating energy to its sources", "plant-2", "district-168", "district-24 district-168 district-8760");

    final String title;
    private final String smoke;
    private final String quick;
    private final String full;

    Suite(String title, String smoke, String quick, String full) {
        this.title = title;
        this.smoke = smoke;
        this.quick = quick;
        this.full = full;
    }

    List<String> workloads(Effort effort) {
        String names = switch (effort) {
            case SMOKE -> smoke;
            case QUICK -> quick;
            case FULL -> full;
        };
        return List.of(names.split(" ", -1));
    }

    boolean solves() {
        return this == SCALING || this == FORMULATIONS || this == SOLVERS;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
