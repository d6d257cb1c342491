package org.hubwright.formulation.internal;

import java.util.List;
import java.util.Map;
import org.hubwright.core.model.Network;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.Assembly;

/** The physics of networks' lines. */
@FunctionalInterface
public interface LineModel {
    /**
     * Adds a network's lines to a model, and reports their flows and states.
     *
     * @return by node name, the flows that the lines bring to it, negative for what they take; a node may be absent
     */
    Map<String, List<Linear>> addLines(Assembly model, Network network);
}
