package dev.chancery.internal.model;

import dev.chancery.ModelException;
import dev.chancery.Scenarios;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.numeric.NumberText;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.numeric.sparse.SquareRoots;
import dev.chancery.internal.provenance.Provenance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Products of affine expressions, multiplied out: x' Q x and a linear rest. Q may differ between scenarios. */
final class QuadraticForm {
    /** A sum that is this small beside its largest term is what round-off has left of 0. */
    private static final double ROUND_OFF = 1e-14;

    private static final double MOST_TERMS = 2e7;

    private final Columns columns;
    private final Scenarios scenarios;
    private final int[] variables;
    private final LinearSum rest = new LinearSum();
    private final Coefficient[] diagonal;
    private final int[] first;
    private final int[] second;

    /** The factor of each product of two variables, which is twice its entry of Q. */
    private final Coefficient[] pairs;

    QuadraticForm(List<Product> products, Columns columns, Scenarios scenarios) {
        this.columns = columns;
        this.scenarios = scenarios;
        BitSet used = new BitSet();
        products.forEach(product -> Stream.of(product.left(), product.right())
                .forEach(side -> IntStream.range(0, side.size()).forEach(k -> used.set(side.column(k)))));
        variables = used.stream().toArray();
        if (products.stream()
                        .mapToDouble(each ->
                                (double) each.left().size() * each.right().size())
                        .sum()
                > MOST_TERMS) {
            throw new ModelException(
                    "The products with " + name(0) + " have more than the limit of 20 million terms once"
                            + " multiplied out. Write them as squares of one sign, or give each long sum a variable.");
        }
        LinearSum[] rows =
                Stream.generate(LinearSum::new).limit(variables.length).toArray(LinearSum[]::new);
        double[] sizes = new double[variables.length];
        products.forEach(product -> multiplyOut(product, rows, sizes));
        diagonal = new Coefficient[variables.length];
        Arrays.fill(diagonal, Coefficient.ZERO);
        IntStream.Builder firsts = IntStream.builder();
        IntStream.Builder seconds = IntStream.builder();
        List<Coefficient> found = new ArrayList<>();
        for (int i = 0; i < rows.length; i++) {
            Linear row = rows[i].total();
            for (int k = 0; k < row.size(); k++) {
                double noise = ROUND_OFF * Math.sqrt(sizes[i] * sizes[row.column(k)]);
                Coefficient entry = row.coefficient(k).map(value -> Math.abs(value) > noise ? value : 0);
                if (row.column(k) == i) {
                    diagonal[i] = entry;
                } else {
                    firsts.add(i);
                    seconds.add(row.column(k));
                    found.add(entry);
                }
            }
        }
        first = firsts.build().toArray();
        second = seconds.build().toArray();
        pairs = found.toArray(Coefficient[]::new);
    }

    /** Term -1 of a side is its constant. */
    private void multiplyOut(Product product, LinearSum[] rows, double[] sizes) {
        Linear left = product.left();
        Linear right = product.right();
        Coefficient within = product.within();
        for (int k = -1; k < left.size(); k++) {
            Coefficient scaled = term(left, k).times(within == null ? Coefficient.ONE : within);
            int i = k < 0 ? -1 : Arrays.binarySearch(variables, left.column(k));
            for (int l = -1; l < right.size() && !scaled.isZero(); l++) {
                Coefficient inner = scaled.times(term(right, l));
                Coefficient value =
                        product.factor().times(within == null ? inner : Coefficient.of(inner.mean(scenarios)));
                int j = l < 0 ? -1 : Arrays.binarySearch(variables, right.column(l));
                if (i >= 0 && j >= 0) {
                    rows[Math.min(i, j)].add(Math.max(i, j), value);
                    sizes[i] = i == j ? Math.max(sizes[i], value.largest()) : sizes[i];
                } else if (i >= 0 || j >= 0) {
                    rest.add(variables[Math.max(i, j)], value);
                } else {
                    rest.add(1, Linear.of(value));
                }
            }
        }
    }

    private static Coefficient term(Linear side, int k) {
        return k < 0 ? side.constant() : side.coefficient(k);
    }

    /** The form as a sum of squares, or as minus one, with its rest. */
    Linear squared(Object place) {
        return squared(place, Arrays.stream(diagonal).allMatch(entry -> entry.allHaveSign(-1)) ? -1 : 1);
    }

    /** The same with this sign. */
    Linear squared(Object place, int sign) {
        boolean random = Stream.of(diagonal, pairs).flatMap(Arrays::stream).anyMatch(Coefficient::isRandom);
        int count = random ? scenarios.count() : 1;
        Map<Integer, Map<Integer, double[]>> forms = new TreeMap<>();
        for (int s = 0; s < count; s++) {
            int scenario = s;
            SquareRoots roots = new SquareRoots(
                    Vectors.of(diagonal.length, i -> sign * diagonal[i].at(scenario) + 0.0),
                    first,
                    second,
                    Vectors.of(pairs.length, e -> sign * pairs[e].at(scenario) / 2));
            int culprit = roots.factor((form, i, value) -> forms.computeIfAbsent(form, unused -> new TreeMap<>())
                    .computeIfAbsent(variables[i], unused -> new double[count])[scenario] = value);
            if (culprit >= 0) {
                throw new ModelException(place + " is not convex"
                        + (random ? " in scenario " + Provenance.of(scenarios).numberAndLabel(s) : "") + ": "
                        + cause(roots, culprit, s));
            }
        }
        List<Linear> parts = new ArrayList<>();
        for (Map<Integer, double[]> form : forms.values()) {
            LinearSum part = new LinearSum();
            form.forEach(
                    (column, values) -> part.add(column, random ? Coefficient.of(values) : Coefficient.of(values[0])));
            parts.add(part.total());
        }
        boolean varies = parts.stream().anyMatch(part -> Columns.varies(columns.list(), part));
        return parts.isEmpty()
                ? rest.total()
                : rest.add(sign, columns.define(new Atom.Squares(parts, false), varies))
                        .total();
    }

    private String cause(SquareRoots roots, int culprit, int scenario) {
        int pair = roots.excessivePair();
        if (roots.negativeSquare() >= 0) {
            return "the term " + NumberText.text(diagonal[culprit].at(scenario)) + " * " + name(culprit)
                    + "^2 has the opposite sign to other squares. Give the squares of linked variables one sign.";
        } else if (pair >= 0) {
            double most = 2 * Math.sqrt(diagonal[first[pair]].at(scenario) * diagonal[second[pair]].at(scenario));
            return "the term " + NumberText.text(pairs[pair].at(scenario)) + " * " + name(first[pair]) + " * "
                    + name(second[pair]) + " is not linear, and the squares of the two allow a factor of at most "
                    + Figures.number(most + 0.0)
                    + ". Correct the factors; for a product with a binary, use an implication.";
        }
        return "the products with " + name(culprit) + " together outweigh the squares. If the factors are covariances,"
                + " estimate them all from the same observations and give more digits, or write variance(...).";
    }

    private String name(int variable) {
        return columns.describe(variables[variable]);
    }
}
