package org.hubwright.engine.internal.pieces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.hubwright.engine.internal.Parallel;
import org.hubwright.engine.internal.Quiet;
import org.hubwright.engine.internal.search.Points;
import org.hubwright.engine.internal.search.Search;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.jspecify.annotations.Nullable;

/**
 * The horizon as consecutive pieces in a Lagrangian decomposition. A piece pays, for its copy of another's column, what
 * its rows' duals make of that column, and the owner is paid the same. At any point of the whole program the pieces'
 * objectives therefore add up to the whole's, and so do their bounds.
 */
public final class Partition {
    private static final int PIECE_STAGES = 72;

    private final Search search;
    private final Program program;
    private final Stages stages;
    private final double relaxedObjective;
    private final double[] relaxedPoint;
    private final double[] duals;
    private final List<Span> spans = new ArrayList<>();

    /** One piece's stages, and what is known of it. Objectives count from the piece's at the relaxation's point. */
    private static final class Span {
        final int from;
        final int to;
        boolean open = true;
        double wantedGap = Double.NaN;
        double bound;
        double ownGap;
        double[] values = new double[0];

        @Nullable
        Piece piece;

        Span(int from, int to, double bound) {
            this.from = from;
            this.to = to;
            this.bound = bound;
        }

        Piece piece() {
            return Objects.requireNonNull(piece);
        }
    }

    /** Cuts a program at the optimum of its relaxation, which may lack columns and rows added since. */
    public Partition(Search search, Solution relaxed) {
        this.search = search;
        program = search.program();
        stages = new Stages(program, search.model().size());
        relaxedObjective = relaxed.objective();
        relaxedPoint = Points.complete(program, relaxed.values());
        duals = Arrays.copyOf(relaxed.duals(), program.rows());
        int[] seams = Seams.choose(program, relaxedPoint, stages.count(), PIECE_STAGES);
        for (int seam = 1; seam < seams.length; seam++) {
            spans.add(new Span(seams[seam - 1], seams[seam], 0));
        }
    }

    /** Searches the pieces that are new or reopened; returns false if one gave no bound or no point. */
    public boolean solveOpenPieces() {
        price();
        List<Span> open = spans.stream().filter(span -> span.open).toList();
        double fairShare = search.allowedGap(relaxedObjective) / Math.max(1, open.size());
        double[] incumbent = search.hasPoint() ? Points.complete(program, search.point()) : null;
        return !Parallel.map(open.size(), search.clock().settings().threads(), number -> {
                    Span span = open.get(number);
                    span.wantedGap = Double.isNaN(span.wantedGap) ? fairShare : span.wantedGap;
                    return solve(span, incumbent);
                })
                .contains(false);
    }

    /** Builds the missing pieces. One whose share of the relaxation's point is whole already has its optimum. */
    private void price() {
        int[] spanOf = new int[stages.count()];
        for (Span span : spans) {
            Arrays.fill(spanOf, span.from, span.to, span.from);
        }
        double[] paid = stages.paidAcross(spanOf, duals);
        for (Span span : spans) {
            if (span.piece == null) {
                span.piece = stages.piece(span.from, span.to);
                span.piece.price(duals, paid);
                span.values = span.piece.project(relaxedPoint);
                Program part = span.piece.program();
                part.setOffset(-part.objectiveAt(span.values));
                span.open = !Points.isWhole(part, span.values) || !Points.keepsRows(part, span.values);
            }
        }
    }

    /** Solvers take a relative gap, so the objective is lifted by a constant that makes it an absolute one. */
    private boolean solve(Span span, double @Nullable [] incumbent) {
        Program part = span.piece().program();
        double lift = Math.abs(relaxedObjective) + 1;
        double offset = part.offset();
        part.setOffset(offset + lift);
        Settings settings = Quiet.oneOfMany(search.clock().settings()).withGap(span.wantedGap / lift);
        Solution solution = search.clock().isUp()
                ? Solution.none(Double.NEGATIVE_INFINITY)
                : search.solver()
                        .solver()
                        .solve(
                                part,
                                settings.withStart(
                                        incumbent == null ? null : span.piece().project(incumbent)));
        part.setOffset(offset);
        span.open = false;
        span.bound = Math.max(span.bound, solution.bound() - lift);
        if (solution.hasValues()) {
            span.values = solution.values();
            span.ownGap = solution.objective() - lift - span.bound;
        }
        return solution.hasValues() || search.clock().isUp();
    }

    /** Returns a true bound of the whole program. */
    public double bound() {
        return relaxedObjective + spans.stream().mapToDouble(span -> span.bound).sum();
    }

    /** Returns each piece's values of its own columns, which need not agree at the seams. */
    public double[] jointPoint() {
        double[] point = relaxedPoint.clone();
        spans.forEach(span -> span.piece().writeOwn(span.values, point));
        return point;
    }

    /** Returns the stages near a seam, the horizon's two ends included. */
    public BitSet nearSeams(int reach) {
        BitSet near = new BitSet();
        for (Span span : spans) {
            near.set(span.from, Math.min(span.to, span.from + reach));
            near.set(Math.max(span.from, span.to - reach), span.to);
        }
        return near;
    }

    /**
     * Reopens the pieces that hold most of the gap between the best schedule and the bound: with a smaller gap if
     * their own search left it, else merged with a neighbour. Returns false if none can be.
     */
    public boolean reopenWorst(int longest) {
        double[] incumbent = Points.complete(program, search.point());
        Map<Span, Double> gaps = new HashMap<>();
        spans.forEach(span ->
                gaps.put(span, span.piece().program().objectiveAt(span.piece().project(incumbent)) - span.bound));
        ToDoubleFunction<Span> gapOf = span -> gaps.getOrDefault(span, 0.0);
        double excess = search.objective() - bound() - 0.8 * search.allowedGap(search.objective());
        boolean reopened = false;
        for (Span span : spans.stream()
                .sorted(Comparator.comparingDouble(gapOf).reversed())
                .toList()) {
            double gap = gapOf.applyAsDouble(span);
            if (excess <= 0 || gap <= search.noise() || !spans.contains(span)) {
                continue;
            }
            // A solver that left more than it was asked to has reached its own tolerance.
            if (span.ownGap > gap / 2 && span.ownGap < 1.5 * span.wantedGap) {
                span.open = true;
                span.wantedGap = span.ownGap / 2;
                excess -= span.ownGap / 2;
                reopened = true;
            } else if (merge(span, gapOf, longest)) {
                excess -= gap / 2;
                reopened = true;
            }
        }
        return reopened;
    }

    /** Merges a piece with the neighbour across the seam at which its own solution is further from the schedule. */
    private boolean merge(Span span, ToDoubleFunction<Span> gapOf, int longest) {
        int at = spans.indexOf(span);
        boolean hasLeft = at > 0 && spans.get(at - 1).piece != null;
        boolean hasRight = at + 1 < spans.size() && spans.get(at + 1).piece != null;
        if (!hasLeft && !hasRight) {
            return false;
        }
        boolean left = hasLeft && (!hasRight || strayed(span, true) >= strayed(span, false));
        int first = left ? at - 1 : at;
        Span one = spans.get(first);
        Span other = spans.get(first + 1);
        if (other.to - one.from > longest) {
            return false;
        }
        Span merged = new Span(one.from, other.to, one.bound + other.bound);
        merged.wantedGap =
                Math.max(one.ownGap + other.ownGap, (gapOf.applyAsDouble(one) + gapOf.applyAsDouble(other)) / 3);
        spans.set(first, merged);
        spans.remove(first + 1);
        return true;
    }

    /** Returns by how much the pieces on the two sides of one of a piece's seams disagree. */
    private double strayed(Span span, boolean left) {
        int at = spans.indexOf(span);
        Span earlier = left ? spans.get(at - 1) : span;
        Span later = left ? span : spans.get(at + 1);
        return later.piece().disagreement(later.values, earlier.piece(), earlier.values);
    }
}
