package org.hubwright.matrix.internal;

import java.util.Arrays;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Terminal;

/**
 * A letter in a formula.
 *
 * @param kind what it stands for
 * @param index the port or, for a branch's share, the branch
 * @param subscript what tells it from others of its letter
 */
public record Symbol(Kind kind, int index, String subscript) {
    /** What a symbol stands for. */
    public enum Kind {
        /** A port's efficiency. */
        EFFICIENCY("η", "\\eta"),
        /** A forward branch's share of the flow at its source. */
        FORWARD("α", "\\alpha"),
        /** A backward branch's share of the flow at its source. */
        BACKWARD("ᾱ", "\\bar{\\alpha}"),
        /** An adjustable output's share of the throughput; with points, an output over the sum of the inputs. */
        OUTPUT("β", "\\beta");

        final String letter;
        final String latex;

        Kind(String letter, String latex) {
            this.letter = letter;
            this.latex = latex;
        }
    }

    /** Returns a port's efficiency as a formula: 1, or a symbol. */
    public static Formula efficiency(HubGraph graph, int port) {
        if (!hasEfficiency(graph, port)) {
            return Formula.ONE;
        }
        int node = graph.nodeOf(port);
        boolean alone = Arrays.stream(graph.portsOf(node)).noneMatch(p -> p != port && hasEfficiency(graph, p));
        String subscript = alone ? graph.terminal(port).component() : portSubscript(graph, port);
        return Formula.of(new Symbol(Kind.EFFICIENCY, port, subscript));
    }

    /** Returns the share of an output port. */
    static Formula output(HubGraph graph, int port) {
        return Formula.of(new Symbol(Kind.OUTPUT, port, portSubscript(graph, port)));
    }

    /** Returns a branch's dispatch factor: 1 if it is alone at its source, else a symbol. */
    static Formula share(HubGraph graph, int branch, boolean backward) {
        if (graph.branchesAt(graph.source(branch)).length == 1) {
            return Formula.ONE;
        }
        var link = graph.branches().get(branch);
        long parallel = Arrays.stream(graph.portsOf(graph.nodeOf(graph.sink(branch)), Side.IN))
                .flatMap(port -> Arrays.stream(graph.branchesAt(port)))
                .filter(other -> graph.nodeOf(graph.source(other)) == graph.nodeOf(graph.source(branch)))
                .count();
        String ends = link.from().component() + "→" + link.to().component();
        return Formula.of(new Symbol(
                backward ? Kind.BACKWARD : Kind.FORWARD, branch, parallel > 1 ? ends + "," + link.carrier() : ends));
    }

    /** Returns a port's efficiency, which is 1 where it has none. */
    public static Profile efficiencyProfile(HubGraph graph, int port) {
        Terminal terminal = graph.terminal(port);
        var component = graph.component(graph.nodeOf(port));
        if (component instanceof Converter converter) {
            return converter
                    .ports(terminal.side())
                    .getOrDefault(terminal.carrier(), Port.FREE)
                    .efficiency();
        } else if (component instanceof Storage storage) {
            return (terminal.side() == Side.IN ? storage.charge() : storage.discharge()).efficiency();
        }
        return Profile.ONE;
    }

    private static boolean hasEfficiency(HubGraph graph, int port) {
        return !Profile.is(efficiencyProfile(graph, port), 1);
    }

    private static String portSubscript(HubGraph graph, int port) {
        Terminal terminal = graph.terminal(port);
        boolean in = terminal.side() == Side.IN;
        if (graph.role(graph.nodeOf(port)) == HubGraph.Role.STORE) {
            return terminal.component() + (in ? ",charge" : ",discharge");
        }
        return terminal.component() + (in ? ",in," : ",") + terminal.carrier();
    }

    String text() {
        return kind.letter + "[" + subscript + "]";
    }

    String latex() {
        return kind.latex + "_{" + Latex.text(subscript) + "}";
    }
}
