package org.hubwright.networks.internal.gas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.Refinement;
import org.hubwright.formulation.internal.model.Restrictions;
import org.jspecify.annotations.Nullable;

/** The law of all pipes of a network: relaxed to {@link Hull}s for a bound, and {@link Linearised} for a schedule. */
public final class PipeLaw implements Refinement {
    /** Tangents need no binary, so they get so many rounds before each split. */
    private static final int TANGENT_ROUNDS = 2;

    private final Assembly model;
    private final String network;
    private final List<GasPipe> pipes;
    private final List<Hull[]> hulls = new ArrayList<>();
    private @Nullable Linearised linearised;
    private int tangentRounds;

    PipeLaw(Assembly model, String network, List<GasPipe> pipes) {
        this.model = model;
        this.network = network;
        this.pipes = pipes;
        for (GasPipe pipe : pipes) {
            Hull[] own = new Hull[model.size()];
            Arrays.setAll(own, index -> new Hull(model, pipe, index));
            hulls.add(own);
        }
    }

    List<GasPipe> pipes() {
        return pipes;
    }

    @Override
    public String label() {
        return "the gas equation of " + network;
    }

    @Override
    public boolean holds(double[] point) {
        return pipes.stream().allMatch(pipe -> pipe.broken(point).isEmpty())
                && (linearised == null || !linearised.isPenalised(point));
    }

    @Override
    public void restrict(double[] point, Restrictions restrictions) {
        linearised(restrictions).approach(point, restrictions);
    }

    @Override
    public void hold(double[] point, double[] broken, Restrictions restrictions) {
        linearised(restrictions).hold(point, restrictions);
    }

    /** Puts the linearised law in the place of the relaxed one. */
    private Linearised linearised(Restrictions restrictions) {
        if (linearised == null) {
            linearised = new Linearised(model, pipes);
        }
        if (!linearised.isActive()) {
            hulls.stream().flatMap(Arrays::stream).forEach(hull -> hull.lift(restrictions));
        }
        return linearised;
    }

    @Override
    public boolean tighten(double[] point) {
        boolean tightened = false;
        List<Hull> uncut = new ArrayList<>();
        for (int pipe = 0; pipe < pipes.size(); pipe++) {
            for (int index : pipes.get(pipe).broken(point).stream().toArray()) {
                Hull hull = hulls.get(pipe)[index].around(point);
                if (hull.addTangent(point)) {
                    tightened = true;
                } else {
                    uncut.add(hull);
                }
            }
        }
        if (tightened && ++tangentRounds <= TANGENT_ROUNDS) {
            return true;
        }
        tangentRounds = 0;
        for (Hull hull : uncut) {
            tightened |= hull.split(point);
        }
        return tightened;
    }
}
