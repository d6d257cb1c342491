package org.hubwright.core.check;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Series;
import org.junit.jupiter.api.Test;

class ConverterCheckTest {
    private static Trial mixer(Converter.Adjustable adjustable, double a, double b, double x, double y) {
        Converter converter = Converter.builder("c")
                .inputs(new TreeMap<>(Map.of("a", Port.efficiency(0.5), "b", Port.efficiency(2))))
                .outputs(new TreeMap<>(Map.of("x", Port.efficiency(0.4), "y", Port.efficiency(3))))
                .adjustable(adjustable)
                .build();
        return Trial.of(1, converter)
                .in("c", "a", a)
                .in("c", "b", b)
                .out("c", "x", x)
                .out("c", "y", y);
    }

    private static Port points(Double... points) {
        return Port.builder().points(List.of(points)).build();
    }

    private static Converter plain(String name) {
        return Converter.builder(name)
                .inputs(Map.of("g", Port.FREE))
                .outputs(Map.of("q", Port.FREE))
                .build();
    }

    private static Trial run(Trial trial, String name, double... flow) {
        return trial.in(name, "g", flow).out(name, "q", flow);
    }

    @Test
    void theFourTypesHoldTheirOwnLaws() {
        // The throughput is 10 throughout.
        mixer(Converter.Adjustable.NONE, 20, 5, 4, 30).passes();
        mixer(Converter.Adjustable.NONE, 20, 6, 4, 30).breaksOnly("h.c.in.b");
        mixer(Converter.Adjustable.NONE, 20, 5, 4, 31).breaksOnly("h.c.out.y");
        mixer(Converter.Adjustable.IN, 4, 4, 4, 30).passes();
        mixer(Converter.Adjustable.IN, 4, 4, 2, 30).breaksOnly("h.c.out.x");
        mixer(Converter.Adjustable.OUT, 20, 5, 2, 15).passes();
        mixer(Converter.Adjustable.OUT, 20, 4, 2, 15).breaksOnly("h.c.in.b");
        mixer(Converter.Adjustable.OUT, 20, 5, 4, 30).breaksOnly("sum of output");
        mixer(Converter.Adjustable.BOTH, 4, 4, 2, 15).passes();
        mixer(Converter.Adjustable.BOTH, 4, 4, 2, 15.01).breaksOnly("sum of output");
    }

    @Test
    void anOutputOfNoEfficiencyGivesNothing() {
        Converter converter = plain("c").toBuilder()
                .outputs(Map.of("q", Port.FREE, "e", Port.efficiency(0)))
                .adjustable(Converter.Adjustable.OUT)
                .build();
        Trial trial = run(Trial.of(1, converter), "c", 5);
        trial.out("c", "e", 0).passes();
        trial.out("c", "e", 1e-12).passes();
        trial.out("c", "e", 1).breaksOnly("h.c.out.e");
    }

    @Test
    void aCurveIsNotItsHull() {
        // Not monotone, and with a point given twice.
        Converter curve = plain("c").toBuilder()
                .inputs(Map.of("g", points(2.0, 6.0, 6.0, 4.0)))
                .outputs(Map.of("q", points(1.0, 3.0, 3.0, 5.0), "e", points(0.0, 2.0, 2.0, 0.0)))
                .build();
        Trial good =
                Trial.of(3, curve).in("c", "g", 4, 5, 2).out("c", "q", 2, 4, 1).out("c", "e", 1, 1, 0);
        good.passes();
        Trial centre = good.out("c", "q", 3, 4, 1).out("c", "e", 2 / 3.0, 1, 0);
        centre.breaksOnly("its curve", "step 1");
        good.in("c", "g", 4, 5, 0).out("c", "q", 2, 4, 0).breaksOnly("its curve", "step 3");

        Trial region =
                centre.with(curve.toBuilder().shape(Converter.Shape.REGION).build());
        region.passes();
        region.out("c", "e", 0.67, 1, 0).breaksOnly("its region", "step 1");
        region.in("c", "g", 4, 5, 1).out("c", "q", 3, 4, 0.5).breaksOnly("its region", "step 3");
    }

    @Test
    void anOutageIsAStopAndAStart() {
        Converter converter = plain("c").toBuilder()
                .inputs(Map.of("g", Port.builder().min(3).rampUp(1).rampDown(1).build()))
                .available(Series.of(1, 0, 1, 1))
                .build();
        Trial trial = Trial.of(4, converter);
        run(trial, "c", 3, 0, 3, 4).passes();
        run(trial, "c", 4, 0, 3, 4).breaksOnly("ramp_down");
        run(trial, "c", 3, 0, 4, 4).breaksOnly("ramp_up");
        run(trial, "c", 3, 0, 2.5, 3).breaksOnly("its min");
        run(trial, "c", 3, 1, 3, 4).breaks("while off", "step 2");
    }

    @Test
    void aSmallConverterCannotRunWithOneThatItExcludes() {
        Trial trial =
                run(Trial.of(2, plain("a").toBuilder().excludes(List.of("b")).build(), plain("b")), "a", 1e6, 0);
        run(trial, "b", 0, 0.5).passes();
        run(trial, "b", 0.5, 0.5).breaksOnly("excludes", "step 1");
    }
}
