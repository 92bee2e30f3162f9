package dev.chancery.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The term {@code factor * left * right}, where both sides hold variables.
 *
 * @param within if there is one, the term is {@code factor * expect(within * left * right)}, over first-stage decisions
 */
public record Product(
        Coefficient factor,
        Linear left,
        Linear right,
        @Nullable Coefficient within) {
    private static final double ROUND_OFF = 1e-14;

    public Product withFactor(UnaryOperator<Coefficient> change) {
        return new Product(change.apply(factor), left, right, within);
    }

    public Product map(UnaryOperator<Linear> change) {
        UnaryOperator<Coefficient> each =
                value -> change.apply(Linear.of(value)).constant();
        return new Product(
                each.apply(factor),
                change.apply(left),
                change.apply(right),
                within == null ? null : each.apply(within));
    }

    public boolean varies(List<Column> columns) {
        return factor.isRandom()
                || (within == null && (Columns.varies(columns, left) || Columns.varies(columns, right)));
    }

    /** The same term with both sides equal, if they are multiples of each other. A lone variable loses its coefficient. */
    Optional<Product> asSquare() {
        if (left.size() != right.size()
                || IntStream.range(0, left.size()).anyMatch(k -> left.column(k) != right.column(k))) {
            return Optional.empty();
        }
        if (left.size() == 1 && left.constant().isZero() && right.constant().isZero()) {
            return Optional.of(
                    square(left.coefficient(0).times(right.coefficient(0)), Linear.ofColumn(left.column(0))));
        }
        if (left.equals(right)) {
            return Optional.of(this);
        }
        return ratio(left, right)
                .map(ratio -> square(ratio, right))
                .or(() -> ratio(right, left).map(ratio -> square(ratio, left)));
    }

    private Product square(Coefficient ratio, Linear base) {
        return within == null
                ? new Product(factor.times(ratio), base, base, null)
                : new Product(factor, base, base, within.times(ratio));
    }

    private static Optional<Coefficient> ratio(Linear multiple, Linear base) {
        Coefficient ratio = multiple.coefficient(0).dividedBy(base.coefficient(0));
        boolean fits = isClose(multiple.constant(), base.constant().times(ratio))
                && IntStream.range(0, base.size())
                        .allMatch(k -> isClose(
                                multiple.coefficient(k), base.coefficient(k).times(ratio)));
        return fits ? Optional.of(ratio) : Optional.empty();
    }

    private static boolean isClose(Coefficient one, Coefficient other) {
        return one.combine(other, (a, b) -> Math.abs(a - b) <= ROUND_OFF * Math.abs(a) ? 0 : 1)
                        .largest()
                == 0;
    }

    /** Whether the factors of a square give it this sign in every scenario. */
    boolean hasSign(int sign) {
        return within == null
                ? factor.allHaveSign(sign)
                : (within.allHaveSign(1) && factor.allHaveSign(sign))
                        || (within.allHaveSign(-1) && factor.allHaveSign(-sign));
    }
}
