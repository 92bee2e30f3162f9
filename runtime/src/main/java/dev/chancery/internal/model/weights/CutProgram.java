package dev.chancery.internal.model.weights;

import dev.chancery.internal.model.Polytope;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.scip.internal.Pace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The cut problem as a mixed-integer program (Liu 2016, chapter 5), over {@link Gains}: the least CVaR of c * x, less that
 * of the benchmark c * y. A binary beta says whether a scenario is in the tail. The benchmark's CVaR is the linear
 * program (5.21) in every form.
 */
final class CutProgram {

    /** How the plan's own CVaR is stated. */
    enum Form {
        /** (5.13), or (5.22) with a benchmark: the value at risk less the shortfalls below it. */
        GENERAL,
        /** (5.16), or (5.24) with a benchmark: the products of weights and tail. The tail must be k of n equal scenarios. */
        PRODUCTS
    }

    private final Polytope polytope;
    private final CriteriaLoss loss;
    private final @Nullable CriteriaLoss benchmark;
    private final Form form;
    private final SmallMip program = new SmallMip();
    private final int[] weights;
    private final int[] tail;

    CutProgram(Polytope polytope, CriteriaLoss loss, @Nullable CriteriaLoss benchmark, Form form) {
        this.polytope = polytope;
        this.loss = loss;
        this.benchmark = benchmark;
        this.form = form;
        weights = program.shares(new double[polytope.dimension()]);
        tail = new int[loss.scenarios()];
    }

    static CutProgram best(Polytope polytope, CriteriaLoss loss, @Nullable CriteriaLoss benchmark) {
        return new CutProgram(polytope, loss, benchmark, hasWholeTail(loss) ? Form.PRODUCTS : Form.GENERAL);
    }

    /** Whether the scenarios are equally likely and the tail is a whole number of them. */
    static boolean hasWholeTail(CriteriaLoss loss) {
        double size = Gains.tailMass(loss) * loss.scenarios();
        return Vectors.min(loss.probabilities) == Vectors.max(loss.probabilities)
                && Math.abs(size - Math.rint(size)) < 1e-10;
    }

    Candidate solve(Pace pace) {
        List<double[]> all = new ArrayList<>(List.of(loss.losses));
        all.addAll(benchmark == null ? List.of() : List.of(benchmark.losses));
        double top = all.stream().mapToDouble(Vectors::max).max().orElseThrow();
        double bottom = all.stream().mapToDouble(Vectors::min).min().orElseThrow();
        double range = top > bottom ? top - bottom : 1;
        Gains gains = new Gains(polytope, loss, top, range, pace);
        addWeightsAndTail(gains);
        if (form == Form.GENERAL) {
            addShortfalls(gains);
        } else {
            addProducts(gains);
        }
        if (benchmark != null) {
            addBenchmark(benchmark, Gains.of(benchmark, top, range));
        }
        double[] found = Arrays.stream(Vectors.select(program.solve(pace), weights))
                .map(weight -> Math.max(0, weight))
                .toArray();
        return Candidate.at(Vectors.scaled(1 / Vectors.sum(found), found), loss, benchmark);
    }

    private void addWeightsAndTail(Gains gains) {
        program.row().plusAll(weights).equalTo(1);
        polytope.rows.forEach(
                row -> program.row().plus(1, Polytope.real(row), weights).atLeast(0));
        Arrays.setAll(tail, i -> program.binary(gains.isAlwaysInTail(i), gains.isNeverInTail(i)));
        for (int k = 0; k < gains.count; k++) {
            for (int i : gains.isNeverInTail(k) ? new int[0] : gains.justBefore(k)) {
                program.row().plus(1, tail[i]).plus(-1, tail[k]).atLeast(0);
            }
        }
    }

    /** (5.13c) to (5.13e), which imply (5.12a) and (5.12b). Row (5.12g) need not be strict: every quantile gives the same CVaR. */
    private void addShortfalls(Gains gains) {
        int quantile = program.real(gains.leastQuantile, gains.greatestQuantile, 1);
        int[] marks = addValueAtRisk(gains, quantile);
        double[] shares = Vectors.scaled(1 / gains.alpha, gains.probabilities);
        program.row().plus(1, shares, tail).atLeast(1);
        program.row().plus(1, shares, tail).plus(-1, shares, marks).atMost(1);
        for (int i = 0; i < gains.count; i++) {
            int shortfall = program.real(0, gains.mostShortfall(i), -shares[i]);
            int surplus = program.real(0, gains.mostSurplus(i), 0);
            program.row()
                    .plus(1, shortfall)
                    .plus(-1, surplus)
                    .plus(-1, quantile)
                    .plus(1, gains.values[i], weights)
                    .equalTo(0);
            program.row()
                    .plus(1, shortfall)
                    .plus(-gains.mostShortfall(i), tail[i])
                    .atMost(0);
            program.row().plus(1, surplus).plus(gains.mostSurplus(i), tail[i]).atMost(gains.mostSurplus(i));
        }
    }

    /** (5.12c) to (5.12e), (5.12h), (5.12i) and (5.17): the quantile is the gain of one marked scenario of the tail. */
    private int[] addValueAtRisk(Gains gains, int quantile) {
        double[] greatest = greatestWeights();
        int[] marks = new int[gains.count];
        Arrays.setAll(marks, i -> program.binary(false, gains.isNeverInTail(i)));
        int[][] products = addShares(marks, 1, i -> new double[weights.length]);
        SmallMip.Terms marked = program.row().plus(-1, quantile);
        for (int i = 0; i < gains.count; i++) {
            marked.plus(1, gains.values[i], products[i]);
            program.row().plus(1, tail[i]).plus(-1, marks[i]).atLeast(0);
            for (int j = 0; j < weights.length; j++) {
                program.row()
                        .plus(1, products[i][j])
                        .plus(-greatest[j], marks[i])
                        .atMost(0);
            }
        }
        marked.equalTo(0);
        return marks;
    }

    /** Columns for each binary times each weight, with their sums, given that {@code chosen} of the binaries are 1. */
    private int[][] addShares(int[] binaries, double chosen, IntFunction<double[]> costs) {
        int[][] products = new int[binaries.length][];
        for (int i = 0; i < binaries.length; i++) {
            products[i] = program.shares(costs.apply(i));
            program.row().plusAll(products[i]).plus(-1, binaries[i]).equalTo(0);
        }
        for (int j = 0; j < weights.length; j++) {
            SmallMip.Terms sum = program.row().plus(-chosen, weights[j]);
            for (int[] product : products) {
                sum.plus(1, product[j]);
            }
            sum.equalTo(0);
        }
        program.row().plusAll(binaries).equalTo(chosen);
        return products;
    }

    /** (5.15) and (5.16): each row of the polytope, and each bound of a weight (remark 6), times beta and times 1 - beta. */
    private void addProducts(Gains gains) {
        double size = Math.rint(gains.alpha * gains.count);
        int[][] products = addShares(tail, size, i -> Vectors.scaled(1 / size, gains.values[i]));
        List<double[]> rows =
                new ArrayList<>(polytope.rows.stream().map(Polytope::real).toList());
        double[] greatest = greatestWeights();
        for (int j = 0; j < weights.length; j++) {
            rows.add(CriteriaLoss.unit(weights.length, j));
            double[] bound = Vectors.filled(weights.length, greatest[j]);
            bound[j] -= 1;
            rows.add(bound);
        }
        for (int i = 0; i < gains.count; i++) {
            for (double[] row : gains.isNeverInTail(i) ? List.<double[]>of() : rows) {
                program.row().plus(1, row, products[i]).atLeast(0);
                program.row().plus(1, row, weights).plus(-1, row, products[i]).atLeast(0);
            }
        }
    }

    /** (5.21): the benchmark's CVaR is the greatest eta - mean(w) / alpha with w >= eta - c * y. */
    private void addBenchmark(CriteriaLoss given, double[][] gains) {
        int threshold = program.real(0, 1, -1);
        int[] shortfalls = program.shares(Vectors.scaled(1 / Gains.tailMass(given), given.probabilities));
        for (int l = 0; l < gains.length; l++) {
            program.row()
                    .plus(1, shortfalls[l])
                    .plus(-1, threshold)
                    .plus(1, gains[l], weights)
                    .atLeast(0);
        }
    }

    private double[] greatestWeights() {
        return Vectors.of(weights.length, j -> polytope.reach(CriteriaLoss.unit(weights.length, j)));
    }
}
