package dev.chancery.internal.numeric.sparse;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.scip.internal.Pace;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * L D L' of a sparse symmetric matrix whose pattern stays while its numbers change. There is no search for pivots, so the
 * matrix must be definite or quasi-definite (Vanderbei 1995). Each row of L is one sparse triangular solve, whose pattern
 * the elimination tree gives. The Java libraries have this only without an order that limits the fill.
 */
public final class SparseLdl {
    private final int size;

    /** The node at each place of the elimination. */
    private final int[] order;

    /** By place: the earlier places that it has an entry with, and the entries' numbers in the caller's list. */
    private final int[][] earlier;

    private final int[][] entries;
    private final int[] parents;
    private final int[] counts;
    private final double[] pivots;

    /** The columns of L, below the diagonal. */
    private int[][] rows = {};

    private double[][] values = {};

    /** Takes an entry of a factor. */
    public interface Visitor {
        void visit(int pivot, int node, double value);
    }

    /** Each entry off the diagonal is listed once, by its two nodes. */
    public SparseLdl(int size, int[] first, int[] second) {
        this.size = size;
        int[] both =
                IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
        int[][] graph = grouped(both);
        for (int[] ends : graph) {
            Arrays.setAll(ends, k -> both[(ends[k] + first.length) % both.length]);
        }
        order = MinimumDegree.of(graph);
        int[] places = new int[size];
        IntStream.range(0, size).forEach(place -> places[order[place]] = place);
        entries = grouped(IntStream.range(0, first.length)
                .map(e -> Math.max(places[first[e]], places[second[e]]))
                .toArray());
        earlier = new int[size][];
        for (int k = 0; k < size; k++) {
            earlier[k] = entries[k].clone();
            for (int i = 0; i < earlier[k].length; i++) {
                earlier[k][i] = Math.min(places[first[entries[k][i]]], places[second[entries[k][i]]]);
            }
        }
        parents = new int[size];
        counts = new int[size];
        pivots = new double[size];
        growTree();
    }

    /** For each key, the positions that hold it. */
    private int[][] grouped(int[] keys) {
        int[] left = new int[size];
        for (int key : keys) {
            left[key]++;
        }
        int[][] groups = new int[size][];
        Arrays.setAll(groups, key -> new int[left[key]]);
        for (int position = keys.length - 1; position >= 0; position--) {
            groups[keys[position]][--left[keys[position]]] = position;
        }
        return groups;
    }

    private void growTree() {
        int[] marks = new int[size];
        for (int k = 0; k < size; k++) {
            parents[k] = -1;
            marks[k] = k;
            for (int start : earlier[k]) {
                for (int i = start; marks[i] != k; i = parents[i]) {
                    parents[i] = parents[i] < 0 ? k : parents[i];
                    counts[i]++;
                    marks[i] = k;
                }
            }
        }
    }

    /** The entries of L. */
    public long terms() {
        return Arrays.stream(counts).asLongStream().sum();
    }

    /** About how many multiplications a factorisation takes. */
    public double work() {
        return Arrays.stream(counts).mapToDouble(count -> 0.5 * count * count).sum();
    }

    /**
     * Factorises. A pivot that has lost the sign of its diagonal entry, or is smaller than {@code least}, is replaced.
     *
     * @return the first node at which that happened; -1 if at none
     */
    public int factor(double[] diagonal, double[] offDiagonal, double least, Pace pace) {
        if (rows.length < size) {
            rows = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
            values = Arrays.stream(counts).mapToObj(double[]::new).toArray(double[][]::new);
        }
        int[] filled = new int[size];
        int[] marks = new int[size];
        int[] pattern = new int[size];
        double[] row = new double[size];
        int spoiled = -1;
        for (int k = 0; k < size && (k % 64 > 0 || !pace.mustStop()); k++) {
            for (int i = 0; i < earlier[k].length; i++) {
                row[earlier[k][i]] += offDiagonal[entries[k][i]];
            }
            double pivot = diagonal[order[k]];
            double sign = Math.copySign(1, pivot);
            for (int top = reach(k, marks, pattern); top < size; top++) {
                pivot -= eliminate(pattern[top], k, row, filled[pattern[top]]++);
            }
            spoiled = spoiled >= 0 || sign * pivot >= least ? spoiled : order[k];
            pivots[k] = sign * pivot >= least ? pivot : sign * Math.max(Math.abs(pivot), Math.sqrt(least));
        }
        return spoiled;
    }

    /** Puts the pattern of row k at the end of the array, children before parents, and returns where it starts. */
    private int reach(int k, int[] marks, int[] pattern) {
        int top = size;
        marks[k] = k;
        for (int start : earlier[k]) {
            int length = 0;
            for (int i = start; marks[i] != k; i = parents[i]) {
                pattern[length++] = i;
                marks[i] = k;
            }
            top -= length;
            System.arraycopy(pattern, 0, pattern, top, length);
        }
        return top;
    }

    /** Finds L[k, column], and returns what that takes from the pivot. */
    private double eliminate(int column, int k, double[] row, int filled) {
        double entry = row[column];
        row[column] = 0;
        int[] below = rows[column];
        double[] factors = values[column];
        for (int p = 0; p < filled; p++) {
            row[below[p]] -= factors[p] * entry;
        }
        below[filled] = k;
        factors[filled] = entry / pivots[column];
        return factors[filled] * entry;
    }

    /** The x with L D L' x equal to the right side. */
    public double[] solve(double[] side) {
        double[] x = Vectors.select(side, order);
        for (int j = 0; j < size; j++) {
            int[] below = rows[j];
            double[] factors = values[j];
            double known = x[j];
            for (int p = 0; p < below.length; p++) {
                x[below[p]] -= factors[p] * known;
            }
        }
        double[] solution = new double[size];
        for (int j = size - 1; j >= 0; j--) {
            int[] below = rows[j];
            double[] factors = values[j];
            double sum = x[j] / pivots[j];
            for (int p = 0; p < below.length; p++) {
                sum -= factors[p] * x[below[p]];
            }
            x[j] = sum;
            solution[order[j]] = sum;
        }
        return solution;
    }

    /** For a positive definite matrix, the entries of L sqrt(D), column by column. */
    public void forEachOfRoot(Visitor visitor) {
        for (int j = 0; j < size; j++) {
            double root = Math.sqrt(pivots[j]);
            visitor.visit(j, order[j], root);
            for (int p = 0; p < rows[j].length; p++) {
                visitor.visit(j, order[rows[j][p]], root * values[j][p]);
            }
        }
    }
}
