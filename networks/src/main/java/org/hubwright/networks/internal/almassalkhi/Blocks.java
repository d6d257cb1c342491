package org.hubwright.networks.internal.almassalkhi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Timeline;

/** The four matrices of one hub. Its inputs are the rows of S_in and F, and its outputs those of C and S_out. */
final class Blocks {
    /** 1 where an input has a store. */
    final Block sIn;

    /** 1 where a dispatch flow leaves an input. */
    final Block f;

    /** The share of a dispatch flow that reaches an output. */
    final Block c;

    /** -1 where an output has a store. */
    final Block sOut;

    /** The columns of F and C: first the converters, then the bypasses in their order. */
    final List<Dispatch> dispatches = new ArrayList<>();

    private final HubShape shape;
    private final Timeline timeline;

    /** A dispatch flow, with the converters that it passes and their terminals' flows per unit of it. */
    record Dispatch(List<Converter> converters, Map<Terminal, double[]> shares) {}

    Blocks(HubShape shape, Timeline timeline) {
        this.shape = shape;
        this.timeline = timeline;
        sIn = storeMatrix(shape.inputs, 1);
        sOut = storeMatrix(shape.outputs, -1);
        f = new Block(shape.inputs.size());
        c = new Block(shape.outputs.size());
        List<Converter> converters = shape.hub.components().stream()
                .filter(Converter.class::isInstance)
                .map(Converter.class::cast)
                .toList();
        converters.forEach(this::requireConstantRatios);
        for (Bus input : shape.inputs) {
            for (Terminal taker : input.takers()) {
                if (shape.component(taker) instanceof Converter) {
                    follow(taker, filled(1), startDispatch(input));
                }
            }
        }
        for (Converter converter : converters) {
            if (dispatches.stream().noneMatch(dispatch -> dispatch.converters.contains(converter))) {
                throw shape.refusal(converter.name() + " is fed only by a circle of converters");
            }
        }
        for (List<Bus> bypass : shape.bypasses) {
            startDispatch(bypass.get(0));
            c.add(bypass.get(1).number(), dispatches.size() - 1, filled(1));
        }
    }

    private Block storeMatrix(List<Bus> buses, double entry) {
        Block block = new Block(buses.size());
        int column = 0;
        for (Bus bus : buses) {
            for (int store = 0; store < bus.stores().size(); store++) {
                block.add(bus.number(), column++, filled(entry));
            }
        }
        return block;
    }

    private void requireConstantRatios(Converter converter) {
        if (converter.inputs().size() != 1) {
            throw shape.refusal(converter.name() + " has " + converter.inputs().size() + " inputs");
        }
        if (converter.pointCount() > 0) {
            throw shape.refusal(converter.name() + " runs on operating points");
        }
        if (converter.outputs().size() > 1 && converter.adjustable().on(Side.OUT)) {
            throw shape.refusal("the ratio of the outputs of " + converter.name() + " is adjustable");
        }
    }

    private Dispatch startDispatch(Bus input) {
        Dispatch dispatch = new Dispatch(new ArrayList<>(), new LinkedHashMap<>());
        f.add(input.number(), dispatches.size(), filled(1));
        dispatches.add(dispatch);
        return dispatch;
    }

    /** Follows the latest dispatch flow through a converter to the outputs. */
    private void follow(Terminal intake, double[] share, Dispatch dispatch) {
        Converter converter = (Converter) shape.component(intake);
        dispatch.converters.add(converter);
        dispatch.shares.put(intake, share);
        double[] admitted =
                timeline.values(converter.inputs().values().iterator().next().efficiency());
        converter.outputs().forEach((carrier, port) -> {
            Terminal outlet = new Terminal(converter.name(), Side.OUT, carrier);
            double[] given = timeline.values(port.efficiency());
            Arrays.setAll(given, index -> given[index] * admitted[index] * share[index]);
            dispatch.shares.put(outlet, given);
            Link series = shape.inSeries(outlet);
            if (series == null) {
                c.add(shape.bus(outlet).number(), dispatches.size() - 1, given);
            } else {
                follow(series.to(), given, dispatch);
            }
        });
    }

    private double[] filled(double value) {
        return timeline.values(Profile.of(value));
    }
}
