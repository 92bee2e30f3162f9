package dev.chancery;

import dev.chancery.internal.model.LinearSum;
import dev.chancery.internal.model.Product;
import dev.chancery.internal.model.Quadratic;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds up many terms, in time proportional to their number. */
public final class Sum {
    private static final long MOST_TERMS = 20_000_000;

    private final LinearSum terms = new LinearSum();
    private final List<Product> products = new ArrayList<>();
    private long count;
    private @Nullable Model owner;

    /** Starts at zero. */
    public Sum() {}

    /** Adds a number. */
    public Sum add(double value) {
        return add(Expression.constant(value));
    }

    /** Adds a term. */
    public Sum add(Expression term) {
        return add(1, term);
    }

    /** Adds {@code factor * term}. */
    public Sum add(double factor, Expression term) {
        owner = Expression.sharedOwner(owner, term.owner);
        count += (long) term.terms().linear().size() + term.terms().products().size();
        if (count > MOST_TERMS) {
            throw new ModelException("A sum has more than the limit of 20 million terms. Use smaller sets.");
        }
        terms.add(factor, term.terms().linear());
        products.addAll(term.terms().productsTimes(factor));
        return this;
    }

    /** The sum so far. */
    public Expression total() {
        return new Expression(owner, new Quadratic(terms.total(), List.copyOf(products)));
    }

    @Override
    public String toString() {
        return total().toString();
    }
}
