package org.hubwright.formulation;

import java.util.List;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Terminal;

/**
 * One hub as a formulation sees it. A formulation may {@link #define} terminals' flows in variables of its own, or
 * ask for each component's {@link #flow} and tie these together, or mix the two. Hubwright implements this; a formulation that calls a built-in one passes it on as it is.
 */
public interface HubModel {
    /** Returns the model that the hub is part of. */
    Model model();

    /** Returns the hub. */
    Hub hub();

    /** Returns all its terminals. Each must end up equal to the sum of its branches, which is 0 if it has none. */
    List<Terminal> terminals();

    /** Returns all its branches. */
    List<Link> links();

    /** Returns a terminal's flow, and adds its component's equations with the fewest variables if need be. */
    Linear flow(Terminal terminal);

    /** Sets a terminal's flow to an expression that cannot be negative; if it has one already, equates the two. */
    void define(Terminal terminal, Linear flow);

    /** Adds a variable for a branch's flow, with the branch's limit and costs. */
    Linear branch(Link link);

    /** Sets a branch's flow to an expression, keeps that from being negative, and adds its limit and costs. */
    void defineBranch(Link link, Linear flow);

    /**
     * Leaves a converter's efficiency equations to the formulation, which must define all its terminals. Call this
     * before asking for any of its flows.
     *
     * @return false if the converter has points or runs as separate units: its equations are then added as usual
     */
    boolean takeOverConversion(Converter converter);

    /** Returns a flow that a terminal exceeds in no schedule, at each index; it is infinite where none follows. */
    double[] flowBound(Terminal terminal);
}
