package dev.chancery.internal.model;

import dev.chancery.ModelException;
import dev.chancery.Scenarios;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.numeric.sparse.SquareRoots;
import dev.chancery.internal.provenance.Provenance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Products of affine expressions, multiplied out: x' Q x, where x ends in a 1 that carries the linear terms and the constant. Q
 * may differ between scenarios.
 */
final class QuadraticForm {
    /** A sum that is this small beside its largest term is what round-off has left of 0. */
    private static final double ROUND_OFF = 1e-14;

    private static final double MOST_TERMS = 2e7;

    private final Columns columns;
    private final Scenarios scenarios;
    private final int[] variables;

    /** The place of the 1. */
    private final int one;

    private final Coefficient[] diagonal;

    /** The products of two places; those with the 1 come last. */
    private final List<Pair> pairs = new ArrayList<>();

    /** The factor is twice the entry of Q. */
    private record Pair(int first, int second, Coefficient factor) {}

    QuadraticForm(List<Product> products, Columns columns, Scenarios scenarios) {
        this.columns = columns;
        this.scenarios = scenarios;
        BitSet used = new BitSet();
        products.forEach(product -> Stream.of(product.left(), product.right())
                .forEach(side -> IntStream.range(0, side.size()).forEach(k -> used.set(side.column(k)))));
        variables = used.stream().toArray();
        one = variables.length;
        if (products.stream()
                        .mapToDouble(each ->
                                (double) each.left().size() * each.right().size())
                        .sum()
                > MOST_TERMS) {
            throw new ModelException(
                    "The products with " + name(0) + " have more than the limit of 20 million terms once"
                            + " multiplied out. Write them as squares of one sign, or give each long sum a variable.");
        }
        LinearSum[] rows = Stream.generate(LinearSum::new).limit(one + 1L).toArray(LinearSum[]::new);
        double[] sizes = new double[one + 1];
        products.forEach(product -> multiplyOut(product, rows, sizes));
        diagonal = new Coefficient[one + 1];
        Arrays.fill(diagonal, Coefficient.ZERO);
        for (int i = 0; i <= one; i++) {
            Linear row = rows[i].total();
            for (int k = 0; k < row.size(); k++) {
                double noise = ROUND_OFF * Math.sqrt(sizes[i] * sizes[row.column(k)]);
                Coefficient entry = row.coefficient(k).map(value -> Math.abs(value) > noise ? value : 0);
                if (row.column(k) == i) {
                    diagonal[i] = entry;
                } else {
                    pairs.add(new Pair(row.column(k), i, entry));
                }
            }
        }
    }

    /** The last term of a side is its constant. */
    private void multiplyOut(Product product, LinearSum[] rows, double[] sizes) {
        Linear left = product.left();
        Linear right = product.right();
        Coefficient within = product.within();
        for (int k = 0; k <= left.size(); k++) {
            Coefficient scaled = term(left, k).times(within == null ? Coefficient.ONE : within);
            for (int l = 0; l <= right.size() && !scaled.isZero(); l++) {
                Coefficient inner = scaled.times(term(right, l));
                Coefficient value =
                        product.factor().times(within == null ? inner : Coefficient.of(inner.mean(scenarios)));
                int i = place(left, k);
                int j = place(right, l);
                if (!value.isZero()) {
                    rows[Math.max(i, j)].add(Math.min(i, j), value);
                    sizes[i] = i == j ? Math.max(sizes[i], value.largest()) : sizes[i];
                }
            }
        }
    }

    private static Coefficient term(Linear side, int k) {
        return k == side.size() ? side.constant() : side.coefficient(k);
    }

    private int place(Linear side, int k) {
        return k == side.size() ? one : Arrays.binarySearch(variables, side.column(k));
    }

    /** The form as a sum of squares, or as minus one, and a linear rest. */
    Linear squared(Object place) {
        double first = Arrays.stream(diagonal, 0, one)
                .flatMapToDouble(entry -> Arrays.stream(entry.spread(entry.isRandom() ? scenarios.count() : 1)))
                .filter(value -> value != 0)
                .findFirst()
                .orElse(1);
        return squared(place, first < 0 ? -1 : 1);
    }

    /** The same with this sign. Where the squares can take the rest in they do, as its terms would cancel theirs. */
    Linear squared(Object place, int sign) {
        List<Pair> inner = pairs.stream().filter(pair -> pair.second() < one).toList();
        if (inner.size() < pairs.size()) {
            Optional<Linear> whole = squares(sign, one + 1, pairs, fault -> {});
            if (whole.isPresent()) {
                return whole.get();
            }
        }
        LinearSum sum = new LinearSum().add(1, Linear.of(diagonal[one]));
        pairs.subList(inner.size(), pairs.size()).forEach(pair -> sum.add(variables[pair.first()], pair.factor()));
        Consumer<String> refusal = fault -> {
            throw new ModelException(place + " is not convex" + fault);
        };
        return sum.add(1, squares(sign, one, inner, refusal).orElseThrow()).total();
    }

    /** The form over the first places as squares; if it is none, the listener hears why. */
    private Optional<Linear> squares(int sign, int size, List<Pair> used, Consumer<String> listener) {
        boolean random = Stream.concat(
                        Arrays.stream(diagonal, 0, size), used.stream().map(Pair::factor))
                .anyMatch(Coefficient::isRandom);
        int count = random ? scenarios.count() : 1;
        int[] first = used.stream().mapToInt(Pair::first).toArray();
        int[] second = used.stream().mapToInt(Pair::second).toArray();
        Map<Integer, Map<Integer, double[]>> forms = new TreeMap<>();
        for (int s = 0; s < count; s++) {
            int scenario = s;
            SquareRoots roots = new SquareRoots(
                    Vectors.of(size, i -> sign * diagonal[i].at(scenario) + 0.0),
                    first,
                    second,
                    Vectors.of(first.length, e -> sign * used.get(e).factor().at(scenario) / 2),
                    size > one ? SquareRoots.STRICT : SquareRoots.LENIENT);
            int culprit = roots.factor((form, i, value) -> forms.computeIfAbsent(form, unused -> new TreeMap<>())
                    .computeIfAbsent(i, unused -> new double[count])[scenario] = value);
            if (culprit >= 0) {
                listener.accept(
                        (random ? " in scenario " + Provenance.of(scenarios).numberAndLabel(s) : "") + ": "
                                + cause(roots, culprit, s));
                return Optional.empty();
            }
        }
        List<Linear> parts =
                forms.values().stream().map(form -> part(form, random)).toList();
        boolean varies = parts.stream().anyMatch(part -> Columns.varies(columns.list(), part));
        return Optional.of(
                parts.isEmpty()
                        ? Linear.of(Coefficient.ZERO)
                        : columns.define(new Atom.Squares(parts, false), varies).times(Coefficient.of(sign)));
    }

    private Linear part(Map<Integer, double[]> form, boolean random) {
        LinearSum part = new LinearSum();
        form.forEach((i, values) -> part.add(
                1,
                (i == one ? Linear.of(Coefficient.ONE) : Linear.ofColumn(variables[i]))
                        .times(random ? Coefficient.of(values) : Coefficient.of(values[0]))));
        return part.total();
    }

    private String cause(SquareRoots roots, int culprit, int scenario) {
        if (roots.negativeSquare() >= 0) {
            return "the term " + Figures.number(Math.abs(diagonal[culprit].at(scenario))) + " * " + name(culprit)
                    + "^2 has the opposite sign to other squares. Give those of linked variables one sign, in every scenario.";
        } else if (roots.excessivePair() >= 0) {
            Pair pair = pairs.get(roots.excessivePair());
            double most = 2 * Math.sqrt(diagonal[pair.first()].at(scenario) * diagonal[pair.second()].at(scenario));
            return "the term " + Figures.number(Math.abs(pair.factor().at(scenario))) + " * " + name(pair.first())
                    + " * "
                    + name(pair.second()) + " is not linear, and the squares of the two allow a factor of at most "
                    + Figures.number(most + 0.0)
                    + ". Correct the factors; for a product with a binary, use an implication.";
        }
        return "the products with " + name(culprit) + " together outweigh the squares. If the factors are covariances,"
                + " estimate them all from the same observations and give more digits, or write variance(...).";
    }

    private String name(int place) {
        return place == one ? "1" : columns.describe(variables[place]);
    }
}
