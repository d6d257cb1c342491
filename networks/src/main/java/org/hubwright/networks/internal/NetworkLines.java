package org.hubwright.networks.internal;

import java.util.List;
import java.util.Map;
import org.hubwright.core.model.Network;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.LineModel;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.networks.internal.dc.DcFlow;
import org.hubwright.networks.internal.gas.GasFlow;
import org.hubwright.networks.internal.line.Lines;

/** Gives each network's lines the equations of its physics. */
public final class NetworkLines implements LineModel {
    @Override
    public Map<String, List<Linear>> addLines(Assembly model, Network network) {
        Lines lines = new Lines(model, network);
        switch (network.physics()) {
            case TRANSPORT -> TransportFlow.add(lines);
            case DC -> DcFlow.add(lines);
            case GAS -> GasFlow.add(lines);
        }
        return lines.arriving();
    }
}
