package org.hubwright.io.internal.foreign.ehc;

import org.hubwright.core.model.Converter;

/** The types of the node table. The paper numbers those up to 4. */
enum NodeType {
    INPUT(-1, Converter.Adjustable.NONE),
    OUTPUT(0, Converter.Adjustable.NONE),
    SIMPLE(1, Converter.Adjustable.NONE),
    EXTRACTION_CHP(2, Converter.Adjustable.OUT),
    BACK_PRESSURE_CHP(3, Converter.Adjustable.NONE),
    POWER_TO_GAS(4, Converter.Adjustable.NONE),
    STORAGE(5, Converter.Adjustable.NONE),
    DEMAND_RESPONSE(6, Converter.Adjustable.NONE),
    GENERAL(7, Converter.Adjustable.NONE),
    ADJUSTABLE_IN(8, Converter.Adjustable.IN),
    ADJUSTABLE_OUT(9, Converter.Adjustable.OUT),
    ADJUSTABLE_BOTH(10, Converter.Adjustable.BOTH);

    final int number;
    final Converter.Adjustable adjustable;

    NodeType(int number, Converter.Adjustable adjustable) {
        this.number = number;
        this.adjustable = adjustable;
    }

    static NodeType of(int number) {
        return values()[number - INPUT.number];
    }

    boolean isChp() {
        return this == EXTRACTION_CHP || this == BACK_PRESSURE_CHP;
    }

    /** Returns whether its parameters are an efficiency for each port: inputs, then outputs, by rising branch type. */
    boolean isGeneral() {
        return number >= GENERAL.number;
    }
}
