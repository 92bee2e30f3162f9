package dev.chancery.internal.solver.strategy.box;

import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.ScenarioRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a box leaves open of a chance constraint: fewer rows, entries and variables the deeper it lies. A lost scenario has
 * probability 0, and one that must hold has more than the risk. Immutable.
 */
final class Slice {
    final SliceRow[] rows;
    final double[] probabilities;
    final double risk;

    Slice(SliceRow[] rows, double[] probabilities, double risk) {
        this.rows = rows;
        this.probabilities = probabilities;
        this.risk = risk;
    }

    /** The whole constraint. Its features are appended to the rows of the linear program. */
    static Slice of(Chance chance, Problem problem, List<DenseRow> lpRows) {
        List<SliceRow> rows = new ArrayList<>();
        for (ScenarioRow row : chance.rows) {
            int[] random = IntStream.range(0, row.terms())
                    .filter(k -> row.coefficients[k].isRandom())
                    .toArray();
            int[] variables = Arrays.stream(random).map(k -> row.columns[k]).toArray();
            double[][] terms = Arrays.stream(random)
                    .mapToObj(k -> row.coefficients[k].values())
                    .toArray(double[][]::new);
            // Whole points may use the language's tolerance; real ones would only gain ragged values by it.
            boolean whole = Arrays.stream(row.columns).allMatch(i -> problem.integer[i]);
            double leeway = whole ? Tolerance.ABSOLUTE + 1e-12 * Vectors.maxAbs(row.rightSides) : 0;
            for (int[] group : Clusters.of(terms, chance.scenarios())) {
                double[] mean = DenseRow.of(row.in(0, ""), problem.size()).coefficients;
                double[] ones = Vectors.filled(group.length, 1);
                double[][] noise = new double[terms.length][];
                for (int k = 0; k < noise.length; k++) {
                    noise[k] = Vectors.select(terms[k], group);
                    mean[variables[k]] = Vectors.sum(noise[k]) / group.length;
                    Vectors.addScaled(noise[k], -mean[variables[k]], ones);
                }
                double[] needs = Vectors.select(row.rightSides, group);
                Vectors.addScaled(needs, -leeway, ones);
                rows.add(new SliceRow(lpRows.size(), group, needs, variables, noise));
                lpRows.add(new DenseRow(mean, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
            }
        }
        return new Slice(rows.toArray(new SliceRow[0]), chance.probabilities, chance.risk);
    }

    Slice dropping(int scenario) {
        double[] rest = probabilities.clone();
        rest[scenario] = 0;
        return new Slice(rows, rest, risk - probabilities[scenario]);
    }

    Slice keeping(int scenario) {
        double[] rest = probabilities.clone();
        rest[scenario] = 2;
        return new Slice(rows, rest, risk);
    }
}
