package org.hubwright.formulation.internal.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.model.Wiring;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.Model;
import org.hubwright.formulation.Row;
import org.hubwright.solver.Program;
import org.jspecify.annotations.Nullable;

/** The model as plug-ins get it. A mistake that would silently give other rows than were meant is an exception here. */
public final class GuardedModel implements Model {
    private final Assembly model;
    private final Set<OwnRow> open = new LinkedHashSet<>();

    public GuardedModel(Assembly model) {
        this.model = model;
    }

    @Override
    public Case input() {
        return model.input();
    }

    @Override
    public Timeline timeline() {
        return model.timeline();
    }

    @Override
    public Linear flows(String label) {
        return model.flows(label);
    }

    @Override
    public Linear numbers(String label, double lower, double upper) {
        return model.numbers(label, lower, upper);
    }

    @Override
    public Linear binaries(String label) {
        return model.binaries(label);
    }

    @Override
    public Row row(String label, int index) {
        OwnRow row = new OwnRow(label, index == Program.NO_STAGE ? index : checked(label, index));
        open.add(row);
        return row;
    }

    @Override
    public void equate(String label, Linear left, Linear right) {
        model.equate(label, checked(label, left), checked(label, right));
    }

    @Override
    public void atMost(String label, Linear smaller, Linear larger) {
        model.atMost(label, checked(label, smaller), checked(label, larger));
    }

    @Override
    public Linear quantity(Key key) {
        if (key.quantity() == Quantity.BRANCH && !model.readout().expressions().containsKey(key) && exists(key)) {
            if (model.shortcuts().isExact(key)) {
                throw new IllegalArgumentException(
                        "this formulation has no variable for the branch " + key.column() + "; use auto or wang");
            }
            // This model is thrown away, and the next one has the branch.
            model.shortcuts().inTheWay().add(key);
            return Linear.ZERO;
        }
        Linear quantity = model.quantity(key);
        model.shortcuts().ask(key);
        if (key.quantity() == Quantity.LEVEL && runsThroughACalendar(key)) {
            model.warnings()
                    .add(
                            "with a calendar, an extension sees the level of " + key.column()
                                    + " in each typical period from its lowest start: its lower limits hold all year, but its upper limits may not");
        }
        return quantity;
    }

    @Override
    public void suggest(Linear variable, double[] values) {
        checked("a suggestion", Linear.constant(values));
        model.suggest(variable, values);
    }

    /** Throws an {@link IllegalStateException} if a row was started and never added. */
    public void requireFinished() {
        if (!open.isEmpty()) {
            throw new IllegalStateException("the row '" + open.iterator().next().label
                    + "' was never finished; end it with atMost, atLeast, equalTo or between");
        }
    }

    /** Returns an expression, after checking that it has one value for each index. */
    public Linear checked(String label, Linear expression) {
        if (!expression.fits(model.size())) {
            throw new IllegalArgumentException(
                    label + ": an array has not one value for each of the " + model.size()
                            + " steps of this program, which may be a window or typical days; take it from model.timeline().values(…)");
        }
        return expression;
    }

    private int checked(String label, int index) {
        if (index < 0 || index >= model.size()) {
            throw new IllegalArgumentException(
                    label + ": the index is " + index + ", but must be from 0 to " + (model.size() - 1));
        }
        return index;
    }

    private boolean exists(Key branch) {
        return input().hubs().stream()
                .filter(hub -> Place.hub(hub.name()).equals(branch.place()))
                .flatMap(hub -> Wiring.links(input(), hub).stream())
                .anyMatch(link -> Key.branch(branch.place(), link).equals(branch));
    }

    private boolean runsThroughACalendar(Key level) {
        return !input().calendar().isEmpty()
                && input().sites().stream()
                        .filter(site -> site.place().equals(level.place()))
                        .flatMap(site -> site.components().stream())
                        .anyMatch(component ->
                                component instanceof Storage && component.name().equals(level.name()));
    }

    /** A term, or with a second expression a product. */
    private record Term(Linear first, @Nullable Linear second, int index, double factor) {}

    /** Keeps its terms until it is finished, so that any number of rows can be open. */
    private final class OwnRow implements Row {
        private final String label;
        private final int stage;
        private final List<Term> terms = new ArrayList<>();

        OwnRow(String label, int stage) {
            this.label = label;
            this.stage = stage;
        }

        @Override
        public Row add(Linear expression, int index, double factor) {
            return with(new Term(checked(label, expression), null, checked(label, index), factor));
        }

        @Override
        public Row addProduct(Linear first, Linear second, int index, double factor) {
            return with(new Term(checked(label, first), checked(label, second), checked(label, index), factor));
        }

        @Override
        public void between(double lower, double upper) {
            requireOpen();
            if (Double.isNaN(lower) || Double.isNaN(upper)) {
                throw new IllegalArgumentException(label + ": a limit is not a number");
            }
            open.remove(this);
            RowBuilder row = model.row(label, stage);
            for (Term term : terms) {
                if (term.second() == null) {
                    row.add(term.first(), term.index(), term.factor());
                } else {
                    row.addProduct(term.first(), term.second(), term.index(), term.factor());
                }
            }
            row.between(lower, upper);
        }

        private Row with(Term term) {
            requireOpen();
            if (!Double.isFinite(term.factor())) {
                throw new IllegalArgumentException(label + ": a factor is " + term.factor() + ", but must be finite");
            }
            terms.add(term);
            return this;
        }

        private void requireOpen() {
            if (!open.contains(this)) {
                throw new IllegalStateException(
                        "the row '" + label + "' is finished already; for two limits use between");
            }
        }
    }
}
