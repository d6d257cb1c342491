package org.hubwright.networks.internal.almassalkhi;

import java.util.List;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Terminal;

/**
 * One input or output of a hub: terminals of which each that gives may feed each that takes.
 *
 * @param side {@code IN} for an input of the hub
 * @param number its row in the matrices of its side
 * @param terminals all of them
 * @param ends an input's sources or an output's sinks, whose flows add up to its P or L
 * @param stores its stores
 */
record Bus(Side side, int number, List<Terminal> terminals, List<Terminal> ends, List<Store> stores) {
    record Store(Terminal charge, Terminal discharge) {}

    List<Terminal> givers() {
        return terminals.stream().filter(each -> each.side() == Side.OUT).toList();
    }

    List<Terminal> takers() {
        return terminals.stream().filter(each -> each.side() == Side.IN).toList();
    }
}
