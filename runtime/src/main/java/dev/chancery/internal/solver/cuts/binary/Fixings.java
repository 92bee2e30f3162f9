package dev.chancery.internal.solver.cuts.binary;

import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.ScenarioRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The best slack that each row can still reach in each scenario, given some fixed binaries. Fixing a variable at 1 loses
 * max(0, -a) of it and at 0 loses max(0, a), so packing, covering and mixed signs are all alike here. Variables are
 * numbered by their place in {@link #columns}. Serves one thread.
 */
public final class Fixings {
    public static final int FREE = -1;
    /** Updates after which the slacks are recomputed, to shed round-off. */
    private static final int REFRESH = 20_000;

    private final Chance chance;
    private final int[] columns;
    private final List<List<Loss>> losses = new ArrayList<>();
    private final double[][] initial;
    private final double[][] slack;
    private final double[] worst;
    private final double[] trial;
    private final double[] tightest;
    private final int[] fixed;
    private int updates;

    /** What fixing one variable at one value costs one row, by scenario. */
    static final class Loss {
        final int row;
        final double[] amounts;
        final double largest;

        Loss(int row, double[] amounts) {
            this.row = row;
            this.amounts = amounts;
            largest = Vectors.max(amounts);
        }
    }

    public Fixings(Chance chance) {
        this.chance = chance;
        columns = chance.columns();
        fixed = new int[columns.length];
        Arrays.fill(fixed, FREE);
        for (int literal = 0; literal < 2 * columns.length; literal++) {
            losses.add(new ArrayList<>());
        }
        initial = new double[chance.rows.size()][];
        slack = new double[initial.length][];
        for (int j = 0; j < initial.length; j++) {
            initial[j] = collect(j);
            slack[j] = initial[j].clone();
        }
        worst = new double[chance.scenarios()];
        trial = new double[chance.scenarios()];
        tightest = new double[initial.length];
    }

    /** Records a row's losses, and returns its best slack, tolerance included. */
    private double[] collect(int rowNumber) {
        ScenarioRow row = chance.rows.get(rowNumber);
        double[] best = Vectors.scaled(-1, row.rightSides);
        double size = Vectors.maxAbs(best);
        for (int k = 0; k < row.terms(); k++) {
            for (int value = 0; value <= 1; value++) {
                double sign = value == 0 ? 1 : -1;
                Loss loss = new Loss(
                        rowNumber,
                        row.coefficients[k].map(a -> Math.max(0, sign * a)).spread(best.length));
                if (loss.largest > 0) {
                    losses(Arrays.binarySearch(columns, row.columns[k]), value).add(loss);
                    Vectors.addScaled(best, 1 - value, loss.amounts);
                    size += loss.largest;
                }
            }
        }
        Vectors.addScaled(best, 1, Vectors.filled(best.length, Tolerance.of(size)));
        return best;
    }

    Chance chance() {
        return chance;
    }

    public int[] columns() {
        return columns;
    }

    List<Loss> losses(int variable, int value) {
        return losses.get(2 * variable + value);
    }

    double[] slack(int row) {
        return slack[row];
    }

    /** Fixes a variable at 0 or 1, or frees it. */
    public void set(int variable, int value) {
        if (fixed[variable] == value) {
            return;
        }
        apply(variable, 1);
        fixed[variable] = value;
        apply(variable, -1);
        if (++updates % REFRESH == 0) {
            for (int j = 0; j < slack.length; j++) {
                System.arraycopy(initial[j], 0, slack[j], 0, worst.length);
            }
            for (int i = 0; i < fixed.length; i++) {
                apply(i, -1);
            }
        }
    }

    private void apply(int variable, double sign) {
        if (fixed[variable] != FREE) {
            for (Loss loss : losses(variable, fixed[variable])) {
                Vectors.addScaled(slack[loss.row], sign, loss.amounts);
            }
        }
    }

    /** Whether too many scenarios are lost, whatever the free variables do. */
    public boolean isHopeless() {
        Arrays.fill(worst, 1);
        for (double[] rowSlack : slack) {
            for (int s = 0; s < worst.length; s++) {
                worst[s] = Math.min(worst[s], rowSlack[s]);
            }
        }
        return lostProbability(worst) > chance.risk;
    }

    /** Prepares {@link #forbids}; call it after {@link #isHopeless}. */
    public void prepareTrials() {
        for (int j = 0; j < slack.length; j++) {
            double least = Double.POSITIVE_INFINITY;
            for (int s = 0; s < worst.length; s++) {
                least = worst[s] >= 0 && slack[j][s] < least ? slack[j][s] : least;
            }
            tightest[j] = least;
        }
    }

    /** Whether fixing this free variable too would be hopeless. */
    public boolean forbids(int variable, int value) {
        boolean touched = false;
        for (Loss loss : losses(variable, value)) {
            if (loss.largest > tightest[loss.row]) {
                lowerTo(trial, touched ? trial : worst, slack[loss.row], loss.amounts);
                touched = true;
            }
        }
        return touched && lostProbability(trial) > chance.risk;
    }

    private static void lowerTo(double[] result, double[] before, double[] rowSlack, double[] amounts) {
        for (int s = 0; s < result.length; s++) {
            result[s] = Math.min(before[s], rowSlack[s] - amounts[s]);
        }
    }

    private double lostProbability(double[] slacks) {
        double lost = 0;
        for (int s = 0; s < slacks.length; s++) {
            lost += (Double.doubleToRawLongBits(slacks[s] + 0.0) >>> 63) * chance.probabilities[s];
        }
        return lost;
    }
}
