package dev.chancery.internal.weights;

import dev.chancery.internal.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cut problem as a mixed-integer program (Liu 2016, chapter 5), over {@link Gains}: the least CVaR of c * x, less that
 * of the benchmark c * y. A binary beta says whether a scenario is in the tail. The benchmark's CVaR is the linear
 * program (5.21) in every form.
 */
final class CutProgram {
    private static final int CUT_ROUNDS = 5;

    /** How the plan's own CVaR is stated. */
    enum Form {
        /** (5.13), or (5.22) with a benchmark: the value at risk less the shortfalls below it. */
        GENERAL,
        /** (5.16), or (5.24) with a benchmark: the products of weights and tail. The tail must be k of n equal scenarios. */
        PRODUCTS,
        /** The same with the inequalities (5.25). */
        PRODUCTS_WITH_CUTS,
        /** (5.28): the sum of the k gains up to the value at risk, on the same condition. */
        SMALLEST_GAINS
    }

    private final Polytope polytope;
    private final Criteria loss;
    private final @Nullable Criteria benchmark;
    private final Form form;
    private final Program program = new Program();
    private final int[] weights;
    private final int[] tail;

    CutProgram(Polytope polytope, Criteria loss, @Nullable Criteria benchmark, Form form) {
        this.polytope = polytope;
        this.loss = loss;
        this.benchmark = benchmark;
        this.form = form;
        weights = program.shares(new double[polytope.dimension()]);
        tail = new int[loss.scenarios()];
    }

    static CutProgram best(Polytope polytope, Criteria loss, @Nullable Criteria benchmark) {
        return new CutProgram(polytope, loss, benchmark, hasWholeTail(loss) ? Form.PRODUCTS : Form.GENERAL);
    }

    /** Whether the scenarios are equally likely and the tail is a whole number of them. */
    static boolean hasWholeTail(Criteria loss) {
        double size = Gains.tailMass(loss) * loss.scenarios();
        return Vectors.min(loss.probabilities) == Vectors.max(loss.probabilities)
                && Math.abs(size - Math.rint(size)) < 1e-10;
    }

    Candidate solve(BooleanSupplier mustStop) {
        List<double[]> all = new ArrayList<>(List.of(loss.losses));
        all.addAll(benchmark == null ? List.of() : List.of(benchmark.losses));
        double top = all.stream().mapToDouble(Vectors::max).max().orElseThrow();
        double bottom = all.stream().mapToDouble(Vectors::min).min().orElseThrow();
        double range = top > bottom ? top - bottom : 1;
        Gains gains = new Gains(polytope, loss, top, range, mustStop);
        addWeightsAndTail(gains);
        int[][] products = new int[0][];
        switch (form) {
            case GENERAL -> addShortfalls(gains);
            case SMALLEST_GAINS -> addSmallestGains(gains);
            case PRODUCTS, PRODUCTS_WITH_CUTS -> products = addProducts(gains);
        }
        if (benchmark != null) {
            BenchmarkRows rows = new BenchmarkRows(program, weights, benchmark, Gains.of(benchmark, top, range));
            int[][] gamma = products;
            if (form == Form.PRODUCTS_WITH_CUTS) {
                program.strengthen(CUT_ROUNDS, point -> rows.separate(point, gamma), mustStop);
            }
        }
        double[] found = Arrays.stream(Vectors.select(program.solve(mustStop), weights))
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
        Program.Terms marked = program.row().plus(-1, quantile);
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
            Program.Terms sum = program.row().plus(-chosen, weights[j]);
            for (int[] product : products) {
                sum.plus(1, product[j]);
            }
            sum.equalTo(0);
        }
        program.row().plusAll(binaries).equalTo(chosen);
        return products;
    }

    /** (5.15) and (5.16): each row of the polytope, and each bound of a weight (remark 6), times beta and times 1 - beta. */
    private int[][] addProducts(Gains gains) {
        double size = Math.rint(gains.alpha * gains.count);
        int[][] products = addShares(tail, size, i -> Vectors.scaled(1 / size, gains.values[i]));
        List<double[]> rows =
                new ArrayList<>(polytope.rows.stream().map(Polytope::real).toList());
        double[] greatest = greatestWeights();
        for (int j = 0; j < weights.length; j++) {
            rows.add(Criteria.unit(weights.length, j));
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
        return products;
    }

    /** (5.28b) to (5.28d) and (5.28h). */
    private void addSmallestGains(Gains gains) {
        double size = Math.rint(gains.alpha * gains.count);
        int quantile = program.real(gains.leastQuantile, gains.greatestQuantile, 0);
        addValueAtRisk(gains, quantile);
        program.row().plusAll(tail).equalTo(size);
        for (int i = 0; i < gains.count; i++) {
            int counted = program.real(0, 1, 1 / size);
            program.row()
                    .plus(1, quantile)
                    .plus(-1, gains.values[i], weights)
                    .plus(-gains.mostShortfall(i), tail[i])
                    .atMost(0);
            program.row()
                    .plus(1, counted)
                    .plus(-1, gains.values[i], weights)
                    .plus(-gains.greatest[i], tail[i])
                    .atLeast(-gains.greatest[i]);
            program.row().plus(1, quantile).plus(-1, counted).atLeast(0);
        }
    }

    private double[] greatestWeights() {
        return IntStream.range(0, weights.length)
                .mapToDouble(j -> polytope.reach(Criteria.unit(weights.length, j)))
                .toArray();
    }
}
