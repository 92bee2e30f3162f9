package dev.chancery.internal.solver.strategy.curved;

import dev.chancery.internal.numeric.Bounds;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Arc;
import dev.chancery.internal.solver.problem.Curve;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.ProblemBuilder;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.SparseRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A problem's curves, taken apart into one {@link Arc} for each square (Vielma, Dunning, Huchette and Lubin 2017). With k
 * planes for each of n arcs, the linear program knows as much as k^n planes below the whole curve would tell it.
 *
 * <p>A sum of squares is at least the sum of its shares z, each at least y^2. A root r is too, with each z at least y^2 / r. If a
 * binary b holds y at 0, then z is even at least y^2 / b (Frangioni and Gentile 2006).
 */
final class Arcs {
    /** No plane is steeper, as its side would have more round-off than the solvers' tolerance. */
    private static final double STEEPEST = 1e6;

    /** The given problem, with the shares after its own columns. */
    final Problem problem;

    final int ownColumns;
    final List<Arc> all = new ArrayList<>();
    private final List<Group> groups = new ArrayList<>();
    private final List<BinaryRoot> binaryRoots = new ArrayList<>();

    private record Group(Curve curve, List<Arc> arcs, double fixed) {}

    Arcs(Problem given, List<Curve> curves) {
        ProblemBuilder builder = ProblemBuilder.plainPartOf(given);
        given.chances.forEach(builder::chance);
        ownColumns = given.size();
        int[] switches = switches(given);
        for (Curve curve : curves) {
            Optional<BinaryRoot> binary = BinaryRoot.of(curve, given);
            binary.ifPresent(binaryRoots::add);
            if (binary.isEmpty()) {
                add(curve, given.names.get(curve.above()), switches, builder);
            }
        }
        problem = builder.build();
    }

    /** For each column, a binary that holds it at 0 when it is 0 itself; or -1. */
    private static int[] switches(Problem problem) {
        int[] switches = new int[problem.size()];
        Arrays.setAll(switches, i -> problem.isBinary(i) ? i : -1);
        for (SparseRow pair : problem.rows) {
            for (SparseRow row : pair.columns.length == 2 ? pair.sides() : List.<SparseRow>of()) {
                int held = row.values[0] < 0 ? 0 : 1;
                int column = row.columns[held];
                boolean fits = row.lower >= 0 && row.values[held] < 0 && problem.lower[column] >= 0;
                if (fits && problem.isBinary(row.columns[1 - held]) && switches[column] < 0) {
                    switches[column] = row.columns[1 - held];
                }
            }
        }
        return switches;
    }

    private void add(Curve curve, String name, int[] switches, ProblemBuilder builder) {
        List<Curve.Base> bases = new ArrayList<>(curve.moving());
        double fixed = curve.fixed();
        if (curve.root() && fixed > 0) {
            bases.add(new Curve.Base(-1, 0, Math.sqrt(fixed)));
        }
        boolean alone = !curve.root() && bases.size() == 1 && fixed == 0;
        RowBuilder rest = new RowBuilder().add(curve.above(), 1);
        List<Arc> arcs = new ArrayList<>();
        for (Curve.Base base : bases) {
            int share = alone
                    ? curve.above()
                    : builder.column(name + ".share" + (arcs.size() + 1), 0, Double.POSITIVE_INFINITY, false);
            rest.add(share, -1);
            arcs.add(new Arc(
                    base, share, curve.root() ? curve.above() : base.shift() == 0 ? switches[base.column()] : -1));
        }
        if (!alone) {
            builder.row(rest.atLeast(name, curve.root() ? 0 : fixed));
        }
        all.addAll(arcs);
        groups.add(new Group(curve, arcs, fixed));
    }

    /** Planes that cut a point off, for each curve that it lies below by more than this share. */
    List<SparseRow> cuts(double[] point, double tolerance) {
        List<SparseRow> cuts = new ArrayList<>();
        for (Group group : groups) {
            double above = point[group.curve().above()];
            double value = group.curve().valueAt(point);
            double[] slopes = group.arcs().stream()
                    .mapToDouble(arc -> slope(arc, group.curve(), value, point))
                    .toArray();
            double[] heights =
                    Vectors.of(slopes.length, k -> group.arcs().get(k).height(slopes[k], point));
            double excess = (group.curve().root() ? value : Vectors.sum(heights) + group.fixed()) - above;
            for (int k = 0; k < slopes.length && excess > tolerance * (1 + Math.abs(above)); k++) {
                if (heights[k] - point[group.arcs().get(k).share()] > 0.1 * excess / slopes.length) {
                    cuts.add(group.arcs().get(k).tangent(slopes[k]));
                }
            }
        }
        binaryPlanes(point).stream()
                .filter(plane ->
                        plane.lower - plane.activity(point) > tolerance * (1 + Math.abs(point[plane.columns[0]])))
                .forEach(cuts::add);
        return cuts;
    }

    /** The slope of the plane that touches the curve over a point. */
    private double slope(Arc arc, Curve curve, double value, double[] point) {
        double base = arc.base().at(point);
        if (curve.root()) {
            return value == 0 ? 0 : base / value;
        }
        double slope = arc.scale() < 0 ? base : base / Math.max(1e-6, point[arc.scale()]);
        return limited(arc, slope);
    }

    /** A square's slope, within the range of its base. */
    double limited(Arc arc, double slope) {
        double[] range = range(arc, problem);
        return Math.max(Math.max(-STEEPEST, range[0]), Math.min(Math.min(STEEPEST, range[1]), slope));
    }

    /** The least and the greatest slope at which an arc can be touched within some bounds. */
    double[] range(Arc arc, Problem box) {
        if (isOfRoot(arc)) {
            return new double[] {-1, 1};
        }
        Curve.Base base = arc.base();
        double lower = box.lower[base.column()];
        double upper = box.upper[base.column()];
        return new double[] {
            Bounds.least(base.factor(), lower, upper) + base.shift(),
            Bounds.greatest(base.factor(), lower, upper) + base.shift()
        };
    }

    boolean isOfRoot(Arc arc) {
        return arc.scale() >= 0 && !problem.integer[arc.scale()];
    }

    /** For each root of binaries, which has no arcs, its highest plane at a point. */
    List<SparseRow> binaryPlanes(double[] point) {
        return binaryRoots.stream().map(root -> root.plane(point)).toList();
    }

    /** For each arc, the root mean square of the slopes of its curve, given all of them in order. */
    double[] typical(double[] slopes) {
        double[] typical = new double[slopes.length];
        int first = 0;
        for (Group group : groups) {
            double[] own =
                    Arrays.copyOfRange(slopes, first, first + group.arcs().size());
            Arrays.fill(typical, first, first + own.length, Math.sqrt(Vectors.dot(own, own) / own.length));
            first += own.length;
        }
        return typical;
    }
}
