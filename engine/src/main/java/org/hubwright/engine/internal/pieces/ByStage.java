package org.hubwright.engine.internal.pieces;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Columns or rows, sorted by stage and then by number. Stage -1 holds those that belong to no step. */
public final class ByStage {
    /** The members of stage s are at the positions start[s + 1] up to start[s + 2]. */
    private final int[] start;

    private final int[] members;

    /** Sorts the numbers below {@code size}, whose stages are below {@code stages}. */
    public ByStage(int size, int stages, IntUnaryOperator stageOf) {
        start = new int[stages + 3];
        members = new int[size];
        for (int member = 0; member < size; member++) {
            start[stageOf.applyAsInt(member) + 3]++;
        }
        for (int stage = 1; stage < start.length; stage++) {
            start[stage] += start[stage - 1];
        }
        for (int member = 0; member < size; member++) {
            members[start[stageOf.applyAsInt(member) + 2]++] = member;
        }
    }

    /** Returns the members of the stages from one up to, but without, another. */
    public int[] between(int from, int to) {
        return Arrays.copyOfRange(members, start[from + 1], start[to + 1]);
    }
}
