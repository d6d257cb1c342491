package org.hubwright.core.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Everything that defines an optimisation: hubs, networks, time and objective.
 *
 * @param time the steps
 * @param name its name
 * @param units the units of all its numbers
 * @param series the series by name, each with one value a step
 * @param scenarios the scenarios, if any
 * @param calendar if not empty, the scenario that stands for each period of the year, in order; storage levels then
 *     run on from one period to the next, and a storage's initial and final level are those of the year
 * @param objective the total to minimise
 * @param limits caps on the totals
 * @param finance the terms of investments
 * @param hubs the hubs
 * @param networks the networks
 */
public record Case(
        TimeAxis time,
        String name,
        Units units,
        Map<String, Series> series,
        List<Scenario> scenarios,
        List<String> calendar,
        Objective objective,
        Map<Objective, Double> limits,
        @Nullable Finance finance,
        List<Hub> hubs,
        List<Network> networks) {
    /** Copies the collections. */
    public Case {
        series = Collections.unmodifiableMap(new LinkedHashMap<>(series));
        scenarios = List.copyOf(scenarios);
        calendar = List.copyOf(calendar);
        limits = Collections.unmodifiableMap(new LinkedHashMap<>(limits));
        hubs = List.copyOf(hubs);
        networks = List.copyOf(networks);
    }

    /** Returns the hubs and then the networks' nodes, each with its components. */
    public List<Site> sites() {
        List<Site> sites = new ArrayList<>();
        for (Hub hub : hubs) {
            sites.add(new Site(Place.hub(hub.name()), hub.components()));
        }
        for (Network network : networks) {
            for (Node node : network.nodes()) {
                sites.add(new Site(Place.node(network.name(), node.name()), node.components()));
            }
        }
        return sites;
    }

    /**
     * Returns a network by name.
     *
     * @throws IllegalArgumentException if there is none
     */
    public Network network(String networkName) {
        for (Network network : networks) {
            if (network.name().equals(networkName)) {
                return network;
            }
        }
        throw new IllegalArgumentException("there is no network " + networkName);
    }

    /** Starts an empty case named "case", in kW and EUR, that minimises cost. */
    public static Builder builder(TimeAxis time) {
        return new Builder(new Case(
                time,
                "case",
                Units.DEFAULT,
                Map.of(),
                List.of(),
                List.of(),
                Objective.COST,
                Map.of(),
                null,
                List.of(),
                List.of()));
    }

    /** Starts a builder with these values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Builds a {@link Case}, whose description says what each value means. */
    public static final class Builder {
        private TimeAxis time;
        private String name;
        private Units units;
        private Map<String, Series> series;
        private List<Scenario> scenarios;
        private List<String> calendar;
        private Objective objective;
        private Map<Objective, Double> limits;
        private @Nullable Finance finance;
        private List<Hub> hubs;
        private List<Network> networks;

        private Builder(Case source) {
            time = source.time;
            name = source.name;
            units = source.units;
            series = new LinkedHashMap<>(source.series);
            scenarios = new ArrayList<>(source.scenarios);
            calendar = source.calendar;
            objective = source.objective;
            limits = new LinkedHashMap<>(source.limits);
            finance = source.finance;
            hubs = new ArrayList<>(source.hubs);
            networks = new ArrayList<>(source.networks);
        }

        /** Sets {@link Case#time()}. */
        public Builder time(TimeAxis value) {
            time = value;
            return this;
        }

        /** Sets {@link Case#name()}. */
        public Builder name(String value) {
            name = value;
            return this;
        }

        /** Sets {@link Case#units()}. */
        public Builder units(Units value) {
            units = value;
            return this;
        }

        /** Sets {@link Case#series()}. */
        public Builder series(Map<String, Series> value) {
            series = new LinkedHashMap<>(value);
            return this;
        }

        /** Adds one to {@link Case#series()}. */
        public Builder series(String seriesName, Series values) {
            series.put(seriesName, values);
            return this;
        }

        /** Sets {@link Case#scenarios()}. */
        public Builder scenarios(List<Scenario> value) {
            scenarios = new ArrayList<>(value);
            return this;
        }

        /** Adds one to {@link Case#scenarios()}. */
        public Builder scenario(Scenario value) {
            scenarios.add(value);
            return this;
        }

        /** Sets {@link Case#calendar()}. */
        public Builder calendar(List<String> value) {
            calendar = value;
            return this;
        }

        /** Sets {@link Case#objective()}. */
        public Builder objective(Objective value) {
            objective = value;
            return this;
        }

        /** Sets {@link Case#limits()}. */
        public Builder limits(Map<Objective, Double> value) {
            limits = new LinkedHashMap<>(value);
            return this;
        }

        /** Adds one to {@link Case#limits()}. */
        public Builder limit(Objective total, double cap) {
            limits.put(total, cap);
            return this;
        }

        /** Sets {@link Case#finance()}. */
        public Builder finance(@Nullable Finance value) {
            finance = value;
            return this;
        }

        /** Sets {@link Case#hubs()}. */
        public Builder hubs(List<Hub> value) {
            hubs = new ArrayList<>(value);
            return this;
        }

        /** Adds one to {@link Case#hubs()}. */
        public Builder hub(Hub value) {
            hubs.add(value);
            return this;
        }

        /** Sets {@link Case#networks()}. */
        public Builder networks(List<Network> value) {
            networks = new ArrayList<>(value);
            return this;
        }

        /** Adds one to {@link Case#networks()}. */
        public Builder network(Network value) {
            networks.add(value);
            return this;
        }

        /** Returns the case. */
        public Case build() {
            return new Case(time, name, units, series, scenarios, calendar, objective, limits, finance, hubs, networks);
        }
    }
}
