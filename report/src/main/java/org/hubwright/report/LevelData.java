package org.hubwright.report;

import java.util.Arrays;
import java.util.List;
import org.hubwright.core.internal.Components;
import org.hubwright.core.model.Building;
import org.hubwright.core.model.Pipe;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Scenario;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.TemperatureBand;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;

/** A level or temperature with its limits. {@code kept} is the weighted energy by which a store ends fuller. */
final class LevelData {
    private final PageSource source;
    private final Place place;
    private final double[] levels;
    private final double[] starts;

    private LevelData(PageSource source, Place place, String name) {
        this.source = source;
        this.place = place;
        levels = source.schedule().get(Key.of(Quantity.LEVEL, place, name));
        starts = source.schedule().get(Key.of(Quantity.INITIAL_LEVEL, place, name));
    }

    static Fields of(PageSource source, Place place, Storage storage) {
        LevelData level = new LevelData(source, place, storage.name());
        double units = source.units(place, storage.name());
        Fields data = level.course()
                .put("max", source.series(storage.capacity(), units))
                .put("min", Profile.is(storage.minLevel(), 0) ? null : source.series(storage.minLevel(), units));
        return source.input().calendar().isEmpty() ? data.put("kept", level.rise()) : level.withCalendar(data, storage);
    }

    static Fields of(PageSource source, Place place, Building building) {
        return new LevelData(source, place, building.name())
                .within(building.indoor())
                .put("outdoor", source.series(building.outdoor(), 1));
    }

    static Fields of(PageSource source, Place place, Pipe pipe) {
        LevelData level = new LevelData(source, place, pipe.name());
        double perKelvin = Components.capacitance(pipe, source.input().units());
        return level.within(pipe.temperature()).put("kept", level.rise() * (pipe.cooling() ? -perKelvin : perKelvin));
    }

    private Fields course() {
        return new Fields()
                .put("series", source.table().add(levels))
                .put("starts", Arrays.stream(starts).boxed().toList());
    }

    private Fields within(TemperatureBand band) {
        return course().put("min", source.series(band.min(), 1)).put("max", source.series(band.max(), 1));
    }

    private double rise() {
        Timeline timeline = source.timeline();
        double rise = 0;
        for (int scenario = 0; scenario < starts.length; scenario++) {
            int last = (scenario + 1) * timeline.steps() - 1;
            rise += timeline.weight(last) * (levels[last] - starts[scenario]);
        }
        return rise;
    }

    /** A real period's levels are its scenario's, plus what is left of the difference between their starts. */
    private Fields withCalendar(Fields data, Storage storage) {
        List<String> calendar = source.input().calendar();
        List<String> names =
                source.input().scenarios().stream().map(Scenario::name).toList();
        double[] openings = source.schedule().get(Key.of(Quantity.CALENDAR_LEVEL, place, storage.name()));
        int steps = source.timeline().steps();
        double retained = Math.pow(1 - storage.lossPerHour(), source.timeline().hours());
        double[] year = new double[calendar.size() * steps];
        for (int period = 0; period < calendar.size(); period++) {
            int scenario = names.indexOf(calendar.get(period));
            double difference = openings[period] - starts[scenario];
            for (int step = 0; step < steps; step++) {
                difference *= retained;
                year[period * steps + step] = levels[scenario * steps + step] + difference;
            }
        }
        return data.put("year", source.table().add(year))
                .put("opening", openings[0])
                .put("kept", source.input().time().weight() * (year[year.length - 1] - openings[0]));
    }
}
