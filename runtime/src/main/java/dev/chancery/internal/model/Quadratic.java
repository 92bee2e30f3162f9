package dev.chancery.internal.model;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * An expression as its author wrote it: a linear part, and products. Only their sum need be convex, so they become atoms when
 * the expression is put to use, by {@link Squaring}.
 */
public record Quadratic(Linear linear, List<Product> products) {
    public static Quadratic of(Linear linear) {
        return new Quadratic(linear, List.of());
    }

    public boolean hasVariables() {
        return linear.size() > 0 || !products.isEmpty();
    }

    public boolean varies(List<Column> columns) {
        return Columns.varies(columns, linear) || products.stream().anyMatch(product -> product.varies(columns));
    }

    public Quadratic plus(double factor, Quadratic other) {
        return new Quadratic(
                linear.plus(factor, other.linear),
                other.products.isEmpty()
                        ? products
                        : Stream.concat(products.stream(), other.productsTimes(factor).stream())
                                .toList());
    }

    public List<Product> productsTimes(double factor) {
        return factor == 1 ? products : withFactors(own -> own.times(Coefficient.of(factor)));
    }

    /** Applies a linear function to each term's factor. */
    public Quadratic scaled(UnaryOperator<Coefficient> change) {
        return new Quadratic(linear.map(change), withFactors(change));
    }

    private List<Product> withFactors(UnaryOperator<Coefficient> change) {
        return products.isEmpty()
                ? products
                : products.stream()
                        .map(product -> product.withFactor(change))
                        .filter(product -> !product.factor().isZero())
                        .toList();
    }

    public Quadratic map(UnaryOperator<Linear> change) {
        return new Quadratic(
                change.apply(linear),
                products.stream().map(product -> product.map(change)).toList());
    }

    /** Everything in it that holds a number or a column. */
    public Stream<Linear> pieces() {
        return Stream.concat(
                Stream.of(linear),
                products.stream()
                        .flatMap(product -> Stream.of(
                                product.left(),
                                product.right(),
                                Linear.of(product.factor()),
                                Linear.of(Objects.requireNonNullElse(product.within(), Coefficient.ONE)))));
    }
}
