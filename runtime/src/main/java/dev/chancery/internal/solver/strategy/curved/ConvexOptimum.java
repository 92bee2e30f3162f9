package dev.chancery.internal.solver.strategy.curved;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.numeric.conic.ConeProgram;
import dev.chancery.internal.numeric.conic.InteriorPoint;
import dev.chancery.internal.solver.problem.Arc;
import dev.chancery.internal.solver.problem.Curve;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.scip.internal.Pace;
import dev.chancery.scip.internal.ProofSheet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where an interior-point method ends on a problem's plain rows and arcs, with its whole numbers relaxed. Its multipliers for an
 * arc name a tangent; with those of the rows, they are multipliers of the linear program that has these tangents, and can be
 * checked as any others are.
 */
final class ConvexOptimum {
    final double[] point;
    final boolean converged;

    /** By arc: its tangent. */
    final double[] slopes;

    private final Stated stated;
    private final List<double[]> multipliers;

    private ConvexOptimum(Stated stated, InteriorPoint.Estimate estimate) {
        this.stated = stated;
        multipliers = estimate.multipliers();
        converged = estimate.converged();
        point = Vectors.of(
                stated.places.length,
                i -> stated.places[i] < 0 ? stated.origin[i] : estimate.values()[stated.places[i]]);
        slopes = Vectors.of(stated.cones.length, a -> slope(multipliers.get(0), a));
    }

    private double weight(double[] found, int arc) {
        int first = stated.cones[arc];
        return first < 0 ? 0 : (found[first] + found[first + 1]) / 2;
    }

    private double slope(double[] found, int arc) {
        double slope = weight(found, arc) > 0 ? -found[stated.cones[arc] + 2] / (2 * weight(found, arc)) : 0;
        return Math.abs(slope) < Problem.LARGEST_BOUND ? slope : 0;
    }

    /** What the multipliers prove of the cost, less its offset. Round-off can spoil the last ones, whose margins are finest. */
    double bound(Arcs arcs) {
        Problem problem = stated.problem;
        double best = Double.NEGATIVE_INFINITY;
        for (double[] found : multipliers) {
            double[] byRow = new double[problem.rows.size()];
            stated.sides.forEach(side -> byRow[side.row()] += side.sign() * found[side.line()]);
            ProofSheet sheet = new ProofSheet(problem.cost, problem.lower, problem.upper);
            for (int r = 0; r < byRow.length + slopes.length; r++) {
                int arc = r - byRow.length;
                SparseRow row =
                        arc < 0 ? problem.rows.get(r) : arcs.all.get(arc).exactTangent(slope(found, arc));
                sheet.addRow(row.columns, row.values, row.lower, row.upper, arc < 0 ? byRow[r] : weight(found, arc));
            }
            double bound = sheet.bound();
            if (bound < best) {
                break;
            }
            best = bound;
        }
        return best;
    }

    /**
     * None if the problem is too large for the method.
     *
     * @param narrowed the problem with the bounds that its rows imply, which say what is fixed
     */
    static Optional<ConvexOptimum> of(Problem narrowed, Arcs arcs, double accuracy, Pace pace) {
        Stated stated = new Stated(narrowed, arcs);
        return InteriorPoint.solve(stated.program, accuracy, pace).map(estimate -> new ConvexOptimum(stated, estimate));
    }

    /** One side of a row, and its line in the program. */
    private record Side(int row, int sign, int line) {}

    /** The program over the columns that are not fixed. Implied bounds are left out, as they would only slow the method. */
    private static final class Stated {
        final Problem problem;
        final int[] places;
        final double[] origin;
        final ConeProgram program;
        final List<Side> sides = new ArrayList<>();

        /** By arc, its first line; -1 for one that asks nothing. */
        final int[] cones;

        Stated(Problem narrowed, Arcs arcs) {
            problem = narrowed;
            int[] free = IntStream.range(0, problem.size())
                    .filter(i -> problem.lower[i] < problem.upper[i])
                    .toArray();
            places = new int[problem.size()];
            Arrays.fill(places, -1);
            IntStream.range(0, free.length).forEach(k -> places[free[k]] = k);
            origin = Vectors.of(places.length, i -> places[i] < 0 ? problem.lower[i] : 0);
            program = new ConeProgram(Vectors.select(problem.cost, free));
            for (int i : free) {
                Problem box = problem.integer[i] || i >= arcs.problem.size() ? problem : arcs.problem;
                add(new RowBuilder().add(i, 1).between("", box.lower[i], box.upper[i]), -1);
            }
            IntStream.range(0, problem.rows.size()).forEach(r -> add(problem.rows.get(r), r));
            cones = arcs.all.stream().mapToInt(this::add).toArray();
        }

        private void add(SparseRow row, int number) {
            SparseRow terms = overFree(row.columns, row.values);
            double fixed = row.activity(origin);
            boolean equation = row.lower == row.upper;
            for (int sign : equation ? new int[] {1} : new int[] {1, -1}) {
                double side = sign > 0 ? row.lower : row.upper;
                if (Double.isFinite(side) && terms.columns.length > 0) {
                    int line = program.add(
                            equation ? ConeProgram.Kind.ZERO : ConeProgram.Kind.POSITIVE,
                            terms.columns,
                            Vectors.scaled(sign, terms.values),
                            sign * (side - fixed));
                    if (number >= 0) {
                        sides.add(new Side(number, sign, line));
                    }
                }
            }
        }

        private SparseRow overFree(int[] columns, double[] values) {
            RowBuilder terms = new RowBuilder();
            for (int k = 0; k < columns.length; k++) {
                terms.add(places[columns[k]], places[columns[k]] < 0 ? 0 : values[k]);
            }
            return terms.atLeast("", 0);
        }

        /** As the cone {@code (z + r) / 2 >= |((z - r) / 2, y)|}. */
        private int add(Arc arc) {
            Curve.Base base = arc.base();
            int[] columns = IntStream.of(arc.share(), arc.scale(), base.column())
                    .filter(column -> column >= 0 && places[column] >= 0)
                    .distinct()
                    .toArray();
            boolean vanishes = (base.column() < 0 || places[base.column()] < 0) && base.at(origin) == 0;
            if (vanishes || columns.length == 0) {
                return -1;
            }
            int[] own = Arrays.stream(columns).map(column -> places[column]).toArray();
            double scale = arc.scale() < 0 ? 1 : origin[arc.scale()];
            for (int sign : new int[] {1, -1}) {
                double[] values = Vectors.of(
                        own.length, k -> columns[k] == arc.share() ? 0.5 : columns[k] == arc.scale() ? 0.5 * sign : 0);
                program.add(ConeProgram.Kind.CONE, own, values, -(origin[arc.share()] + sign * scale) / 2);
            }
            double[] values = Vectors.of(own.length, k -> columns[k] == base.column() ? base.factor() : 0);
            return program.add(ConeProgram.Kind.CONE, own, values, -base.at(origin)) - 2;
        }
    }
}
