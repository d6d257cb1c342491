package org.hubwright.io.internal.foreign.ehn;

import java.util.List;
import org.hubwright.core.model.Network;

/** The types of an IC line, numbered from 1 in this order. The paper fixes only type 2. */
enum NetworkType {
    GAS("gas", "gas", Network.Physics.GAS),
    ELECTRICAL("power", "electricity", Network.Physics.DC),
    HEAT("heat", "heat", Network.Physics.TRANSPORT),
    WIND("wind", "wind", Network.Physics.TRANSPORT),
    TRANSPORT("transport", "energy", Network.Physics.TRANSPORT);

    final String networkName;
    final String carrier;
    final Network.Physics physics;

    NetworkType(String networkName, String carrier, Network.Physics physics) {
        this.networkName = networkName;
        this.carrier = carrier;
        this.physics = physics;
    }

    static NetworkType of(int number) {
        return values()[number - 1];
    }

    static NetworkType of(Network network) {
        return switch (network.physics()) {
            case GAS -> GAS;
            case DC -> ELECTRICAL;
            case TRANSPORT ->
                network.carrier().equals(HEAT.carrier)
                        ? HEAT
                        : network.carrier().equals(WIND.carrier) ? WIND : TRANSPORT;
        };
    }

    int number() {
        return List.of(values()).indexOf(this) + 1;
    }
}
