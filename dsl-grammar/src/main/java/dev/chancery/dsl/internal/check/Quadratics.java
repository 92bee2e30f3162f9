package dev.chancery.dsl.internal.check;

import dev.chancery.dsl.internal.diagnostic.Problem;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.Expr;
import dev.chancery.dsl.internal.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Refuses the sums of products that the text alone shows not to be convex. A product with the wrong curvature can be outweighed
 * only by squares of its own variables; and where every number is written out, the matrix itself is tested. All else is decided
 * when the data is bound.
 */
final class Quadratics {
    /** A sum with more products than this is left to the data. */
    private static final int MOST_TERMS = 300;

    private final Context context;
    private final Entries entries;
    private final Map<String, List<Term>> lets = new HashMap<>();

    /**
     * A product, times a factor.
     *
     * @param factor NaN if only the data tells it
     */
    private record Term(Span span, String text, Expr left, Expr right, boolean square, Signs.Sign sign, double factor) {
        Term times(Signs.Sign otherSign, double other) {
            return new Term(span, text, left, right, square, sign.times(otherSign), factor * other);
        }

        Term negate() {
            return times(Signs.Sign.POSITIVE.negate(), -1);
        }
    }

    Quadratics(Context context) {
        this.context = context;
        entries = new Entries(context.constants);
    }

    void define(Declaration.Let let) {
        entries.define(let);
        lets.put(let.name(), terms(let.value()));
    }

    static boolean isProduct(Expr expr) {
        return expr instanceof Expr.Square
                || (expr instanceof Expr.Multiply product
                        && product.left().type().variables()
                        && product.right().type().variables());
    }

    boolean occurIn(Expr expr) {
        return !terms(expr).isEmpty();
    }

    /** Whether two factors are written alike, apart from the data that they are multiplied by. */
    boolean isSquare(Expr left, Expr right) {
        return core(left).span().text().equals(core(right).span().text());
    }

    private static Expr core(Expr factor) {
        return isScaling(factor) ? core(inner(factor)) : factor;
    }

    /** Of an expression that is no product of variables. */
    private static boolean isScaling(Expr expr) {
        return expr instanceof Expr.Multiply || expr instanceof Expr.Negate || expr instanceof Expr.Divide;
    }

    /** Checks the first expression less any second one, and says whether that passes. */
    boolean check(List<Expr> sides, Convexity.Curvature wanted, String place) {
        List<Term> terms = new ArrayList<>(terms(sides.get(0)));
        sides.stream()
                .skip(1)
                .flatMap(side -> terms(side).stream())
                .map(Term::negate)
                .forEach(terms::add);
        return terms.size() >= MOST_TERMS
                || ((wanted == Convexity.Curvature.CONCAVE || mayBeConvex(terms, place))
                        && (wanted == Convexity.Curvature.CONVEX
                                || mayBeConvex(terms.stream().map(Term::negate).toList(), place)));
    }

    private boolean mayBeConvex(List<Term> terms, String place) {
        for (Term term : terms) {
            if (term.square() && !term.sign().positive() && term.sign().negative() && !isHelped(term, true, terms)) {
                context.report(Problem.SQUARE_REWARDED, term.span(), term.text(), place);
                return false;
            }
            boolean bilinear = !term.square() && term.factor() != 0 && !entries.mayShare(term.left(), term.right());
            if (bilinear && !(isHelped(term, true, terms) && isHelped(term, false, terms))) {
                context.report(
                        Problem.PRODUCT_OF_VARIABLES,
                        term.span(),
                        term.left().span().quote(),
                        term.right().span().quote());
                return false;
            }
        }
        Optional<Term> culprit = terms.stream()
                .filter(term -> !term.square() || term.factor() < 0)
                .findFirst();
        if (culprit.isPresent() && isKnownIndefinite(terms)) {
            context.report(
                    Problem.INDEFINITE_SUM, culprit.get().span(), culprit.get().text(), place);
            return false;
        }
        return true;
    }

    /** Whether another term may add the square of a variable of this side, or cancel the term itself. */
    private boolean isHelped(Term term, boolean isLeft, List<Term> terms) {
        Expr side = isLeft ? term.left() : term.right();
        Expr far = isLeft ? term.right() : term.left();
        return terms.stream()
                .filter(other -> !other.span().equals(term.span())
                        || !other.left().span().equals(term.left().span()))
                .anyMatch(other -> {
                    boolean left = entries.mayShare(side, other.left());
                    boolean right = entries.mayShare(side, other.right());

                    return other.square()
                            ? left && other.sign().positive()
                            : (left && (right || entries.mayShare(far, other.right())))
                                    || (right && entries.mayShare(far, other.left()));
                });
    }

    /** Eliminates the variable with the largest square while there is one; a convex form leaves nothing. */
    private boolean isKnownIndefinite(List<Term> terms) {
        Map<String, Map<String, Double>> matrix = new TreeMap<>();
        for (Term term : terms) {
            Map<String, Double> right = entries.factors(term.right());
            entries.factors(term.left())
                    .forEach((one, first) -> right.forEach((other, second) -> {
                        double half = term.factor() * first * second / 2;
                        matrix.computeIfAbsent(one, unused -> new TreeMap<>()).merge(other, half, Double::sum);
                        matrix.computeIfAbsent(other, unused -> new TreeMap<>()).merge(one, half, Double::sum);
                    }));
        }
        double[][] rest = matrix.values().stream()
                .map(row -> matrix.keySet().stream()
                        .mapToDouble(key -> row.getOrDefault(key, 0.0))
                        .toArray())
                .toArray(double[][]::new);
        double noise = 1e-7
                * Arrays.stream(rest)
                        .flatMapToDouble(Arrays::stream)
                        .map(Math::abs)
                        .reduce(0, Math::max);
        while (Double.isFinite(noise) && rest.length > 0) {
            int pivot = IntStream.range(0, rest.length)
                    .reduce((i, j) -> rest[j][j] > rest[i][i] ? j : i)
                    .orElseThrow();
            double[] column = rest[pivot].clone();
            if (column[pivot] <= noise) {
                return Arrays.stream(rest)
                        .flatMapToDouble(Arrays::stream)
                        .anyMatch(entry -> Math.abs(entry) > 2 * noise);
            }
            for (int i = 0; i < rest.length; i++) {
                for (int j = 0; j < rest.length; j++) {
                    rest[i][j] -= column[i] * column[j] / column[pivot];
                }
            }
        }
        return false;
    }

    /** The products of a sum; those inside a function are that function's own matter. */
    private List<Term> terms(Expr expr) {
        if (!expr.type().variables()) {
            return List.of();
        } else if (isProduct(expr)) {
            List<Expr> sides = Types.operands(expr);
            Expr left = sides.get(0);
            Expr right = sides.get(sides.size() - 1);
            Term term = new Term(
                    expr.span(),
                    "'" + expr.span().quote() + "'",
                    core(left),
                    core(right),
                    isSquare(left, right),
                    Signs.Sign.POSITIVE,
                    1);
            return List.of(expr instanceof Expr.Square ? squared(term, left) : peeled(peeled(term, left), right));
        } else if (expr instanceof Expr.Ref let) {
            return lets.getOrDefault(let.target().name(), List.of()).stream()
                    .map(term -> new Term(
                            let.span(),
                            "the product in '" + let.target().name() + "'",
                            term.left(),
                            term.right(),
                            term.square(),
                            term.sign(),
                            let.indices().isEmpty() ? term.factor() : Double.NaN))
                    .toList();
        } else if (expr instanceof Expr.Add sum) {
            return sum.terms().stream()
                    .flatMap(each -> terms(each.value()).stream().map(term -> each.subtracted() ? term.negate() : term))
                    .limit(MOST_TERMS)
                    .toList();
        } else if (isScaling(expr)) {
            return terms(inner(expr)).stream().map(term -> scaled(term, expr)).toList();
        }
        boolean passes = expr instanceof Expr.If
                || expr instanceof Expr.Expect
                || Types.function(expr).equals("sum");
        return Types.operands(expr).stream()
                .filter(operand -> passes)
                .flatMap(operand -> terms(operand).stream())
                .map(term -> term.times(Signs.Sign.POSITIVE, Double.NaN))
                .limit(MOST_TERMS)
                .toList();
    }

    private Term squared(Term term, Expr base) {
        return term.times(Signs.Sign.POSITIVE, Math.pow(peeled(term, base).factor(), 2));
    }

    /** The term times all the data around the core of one of its sides. */
    private Term peeled(Term term, Expr side) {
        return isScaling(side) ? peeled(scaled(term, side), inner(side)) : term;
    }

    private static Expr inner(Expr scaled) {
        return Types.operands(scaled).stream()
                .filter(operand -> operand.type().variables())
                .findFirst()
                .orElseThrow();
    }

    /** The term times what a negation, or a product or quotient with data, multiplies by. */
    private Term scaled(Term term, Expr operation) {
        return Types.operands(operation).stream()
                .filter(operand -> !operand.type().variables())
                .findFirst()
                .map(data -> term.times(
                        context.signs.of(data),
                        Math.pow(context.constants.valueOf(data), operation instanceof Expr.Divide ? -1 : 1)))
                .orElseGet(term::negate);
    }
}
