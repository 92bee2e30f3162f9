package dev.chancery.internal.model;

import dev.chancery.ModelException;
import dev.chancery.Scenarios;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns an expression's products into squares, each a convex atom with a factor of either sign. Products that share no variable
 * are looked at apart. Where those that do are squares of one sign they stay as written, which loses no digit; otherwise they
 * are multiplied out and factorised.
 */
public final class Squaring {
    private final Object place;
    private final Columns columns;
    private final Scenarios scenarios;
    private final LinearSum sum = new LinearSum();

    private Squaring(Object place, Columns columns, Scenarios scenarios) {
        this.place = place;
        this.columns = columns;
        this.scenarios = scenarios;
    }

    /** Throws if the products are neither convex nor concave. */
    public static Linear apply(Object place, Quadratic expression, Columns columns, Scenarios scenarios) {
        if (expression.products().isEmpty()) {
            return expression.linear();
        }
        Squaring squaring = new Squaring(place, columns, scenarios);
        List<Product> affine = new ArrayList<>();
        for (Product product : expression.products()) {
            if (columns.firstBend(product.left()) < 0 && columns.firstBend(product.right()) < 0) {
                affine.add(product);
            } else {
                squaring.addSquareOfAtom(product);
            }
        }
        groups(affine).forEach(squaring::addGroup);
        return squaring.sum.add(1, expression.linear()).total();
    }

    /** The mean of an expression. Products of first-stage decisions stay open, as others may yet be added to them. */
    public static Quadratic mean(Quadratic expression, Columns columns, Scenarios scenarios) {
        List<Product> open = new ArrayList<>();
        List<Product> staged = new ArrayList<>();
        for (Product product : expression.products()) {
            if (Stream.of(product.left(), product.right())
                    .anyMatch(side -> Columns.hasVaryingColumn(columns.list(), side))) {
                staged.add(product);
            } else if (product.within() == null
                    && (product.left().isRandom() || product.right().isRandom())) {
                open.add(new Product(Coefficient.ONE, product.left(), product.right(), product.factor()));
            } else {
                open.add(product.withFactor(factor -> Coefficient.of(factor.mean(scenarios))));
            }
        }
        Linear rest = apply("An expectation", new Quadratic(expression.linear(), staged), columns, scenarios);
        return new Quadratic(columns.mean(rest, scenarios), open);
    }

    /** The products, in groups that are connected by their variables. */
    private static Collection<List<Product>> groups(List<Product> products) {
        Map<Integer, Integer> links = new HashMap<>();
        for (Product product : products) {
            int root = root(links, product.left().column(0));
            for (Linear side : List.of(product.left(), product.right())) {
                IntStream.range(0, side.size()).forEach(k -> links.put(root(links, side.column(k)), root));
            }
        }
        return products.stream()
                .collect(Collectors.groupingBy(
                        product -> root(links, product.left().column(0)), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private static int root(Map<Integer, Integer> links, int column) {
        int root = column;
        for (int above = links.getOrDefault(root, root); above != root; above = links.getOrDefault(root, root)) {
            links.put(root, links.getOrDefault(above, above));
            root = above;
        }
        return root;
    }

    private void addGroup(List<Product> group) {
        List<Product> squares = group.stream()
                .map(Product::asSquare)
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
        boolean plain = squares.size() == group.size()
                && IntStream.of(1, -1).anyMatch(sign -> squares.stream().allMatch(each -> each.hasSign(sign)));
        if (plain) {
            squares.forEach(each -> addSquare(each, each.left()));
        } else if (!addBesideLongSquares(group)) {
            sum.add(1, new QuadraticForm(group, columns, scenarios).squared(place));
        }
    }

    /** Squares of sums stay as written, if the other products curve the same way without them. */
    private boolean addBesideLongSquares(List<Product> group) {
        List<Product> kept = new ArrayList<>();
        List<Product> others = new ArrayList<>();
        for (Product product : group) {
            boolean isLong =
                    product.left().size() > 1 || !product.left().constant().isZero();
            (isLong ? product.asSquare() : Optional.<Product>empty())
                    .ifPresentOrElse(kept::add, () -> others.add(product));
        }
        int sign = kept.stream().allMatch(each -> each.hasSign(1)) ? 1 : -1;
        if (kept.isEmpty() || others.isEmpty() || !kept.stream().allMatch(each -> each.hasSign(sign))) {
            return false;
        }
        try {
            sum.add(1, new QuadraticForm(others, columns, scenarios).squared(place, sign));
        } catch (ModelException needsTheSquares) {
            return false;
        }
        kept.forEach(each -> addSquare(each, each.left()));
        return true;
    }

    private void addSquare(Product square, Linear base) {
        Linear atom = columns.define(new Atom.Squares(List.of(base), false), Columns.varies(columns.list(), base));
        Coefficient within = square.within();
        sum.add(1, (within == null ? atom : columns.mean(atom.times(within), scenarios)).times(square.factor()));
    }

    /** The square rises with its base where that is not negative, and so keeps such a base convex. */
    private void addSquareOfAtom(Product product) {
        for (Product square : product.asSquare().stream().toList()) {
            for (Linear base : List.of(square.left(), square.left().times(Coefficient.of(-1)))) {
                if (isConvexAndNotNegative(base)) {
                    addSquare(square, base);
                    return;
                }
            }
        }
        int bend = Math.max(columns.firstBend(product.left()), columns.firstBend(product.right()));
        throw new ModelException(place + " is not convex: it has " + columns.describe(bend) + " in a product. Only the"
                + " square of one that cannot be negative is convex, such as max(0, e)^2.");
    }

    private boolean isConvexAndNotNegative(Linear base) {
        return base.constant().allHaveSign(1)
                && IntStream.range(0, base.size())
                        .allMatch(k -> base.coefficient(k).allHaveSign(1)
                                && isNotNegative(columns.list().get(base.column(k))));
    }

    private boolean isNotNegative(Column column) {
        Atom atom = column.atom();
        if (atom == null || atom.isCurved() || atom.word().equals("abs")) {
            return atom != null; // A decision's bounds may yet change.
        }
        return atom instanceof Atom.Max
                ? atom.arguments().stream().anyMatch(this::isConvexAndNotNegative)
                : !(atom instanceof Atom.WorstCvar) && atom.arguments().stream().allMatch(this::isConvexAndNotNegative);
    }
}
