package dev.chancery.dsl.internal.check;

import dev.chancery.dsl.internal.diagnostic.Problem;
import dev.chancery.dsl.internal.diagnostic.Spelling;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.Expr;
import dev.chancery.dsl.internal.model.Kind;
import dev.chancery.dsl.internal.model.Relation;
import dev.chancery.dsl.internal.model.Row;
import dev.chancery.dsl.internal.model.Type;
import dev.chancery.dsl.internal.syntax.Node;
import dev.chancery.dsl.internal.syntax.Word;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks levels, risk measures, and the two forms that range over weights. */
final class Risks {
    /** Probabilities are compared with this tolerance. */
    private static final double TOLERANCE = 1e-9;

    private final Context context;

    Risks(Context context) {
        this.context = context;
    }

    static boolean isMeasure(String word) {
        return word.equals("cvar") || word.equals("value_at_risk");
    }

    @Nullable
    Expr level(Node node) {
        Expr level = context.expressions.plain(context.expressions.number(node), "a level");
        double known = level == null ? Double.NaN : context.constants.valueOf(level);
        if (known < -TOLERANCE || known > 1 + TOLERANCE) {
            String shown = Constants.show(known);
            String guess =
                    known > 1 && known <= 100 ? "For " + shown + "%, write " + Constants.show(known / 100) + ". " : "";
            return context.fail(Problem.LEVEL_OUT_OF_RANGE, node.span(), shown, guess);
        }
        return level;
    }

    /** Checks what the word after {@code under} asks of a chance constraint, as far as the text shows it. */
    void checkAssumption(Word under, List<Row> rows, @Nullable Expr level, boolean hasRecovery) {
        String word = under.text();
        double known = level == null ? Double.NaN : context.constants.valueOf(level);
        Row first = rows.isEmpty() ? null : rows.get(0);
        if (!word.equals("normal") && !word.equals("moments")) {
            context.report(
                    Problem.UNKNOWN_ASSUMPTION,
                    under.span(),
                    word,
                    Spelling.didYouMean(word, List.of("normal", "moments")));
        } else if (rows.size() > 1 || first instanceof Row.ForAll) {
            context.report(Problem.JOINT_ASSUMPTION, under.span(), word);
        } else if (hasRecovery) {
            context.report(Problem.ASSUMPTION_FORM, under.span(), word, "'otherwise'");
        } else if (first != null && !(first instanceof Row.Compare row && row.relation() != Relation.EQUAL)) {
            context.report(
                    Problem.ASSUMPTION_FORM,
                    under.span(),
                    word,
                    first instanceof Row.Compare ? "an equation" : "this kind of row");
        } else if (level != null && known >= 1) {
            context.report(Problem.CERTAIN_ASSUMPTION, level.span(), word);
        }
    }

    /** A call of {@code variance} or {@code stdev}. */
    @Nullable
    Expr spread(Node.Call node, Expr operand) {
        context.noteMean(node.span());
        Type type = new Type(Kind.REAL, null, false, operand.type().variables());
        return context.convexity.checkArguments(
                new Expr.Spread(node.function().text().equals("stdev"), operand, type, node.span()));
    }

    /** A call, with two arguments, of {@code cvar} or {@code value_at_risk}. */
    @Nullable
    Expr measure(Node.Call node) {
        Expr.Measure measure = Expr.Measure.valueOf(node.function().text().toUpperCase(Locale.ROOT));
        Expr level = level(node.arguments().get(0));
        Expr loss = context.expressions.number(node.arguments().get(1));
        if (level == null || loss == null) {
            return null;
        }
        if (measure == Expr.Measure.VALUE_AT_RISK && context.constants.valueOf(level) <= TOLERANCE) {
            return context.fail(Problem.QUANTILE_AT_ZERO, level.span());
        }
        context.noteMean(node.span());
        Type type = new Type(Kind.REAL, null, false, loss.type().variables());
        return context.convexity.checkArguments(new Expr.Risk(measure, level, loss, type, node.span()));
    }

    @Nullable
    Expr worst(Node.Worst node) {
        Declaration.Weights weights = context.weights.resolve(node.weights());
        if (weights == null) {
            return null;
        }
        Expr term = context.weights.within(weights, () -> context.expressions.number(node.term()));
        if (term == null) {
            return null;
        }
        Expr.Risk cvar = asCvar(term);
        if (cvar == null) {
            return context.fail(Problem.WORST_FORM, term.span(), weights.name());
        }
        return fits(cvar) ? new Expr.Worst(weights, cvar, node.span()) : null;
    }

    /** A comparison under {@code forall(c)}; null if it is faulty. */
    @Nullable
    Row benchmark(Declaration.Weights weights, Row.Compare row) {
        boolean reversed = row.relation() == Relation.AT_LEAST;
        Expr small = reversed ? row.right() : row.left();
        Expr large = reversed ? row.left() : row.right();
        Expr.Risk cvar = asCvar(small);
        if (cvar == null || row.relation() == Relation.EQUAL) {
            return context.fail(Problem.BENCHMARK_FORM, row.span(), weights.name());
        }
        if (large.type().variables()) {
            Expr.Ref variable = Types.variableIn(large);
            return context.fail(
                    Problem.VARIABLE_IN_BENCHMARK,
                    variable.span(),
                    variable.target().name(),
                    weights.name());
        }
        if (large.type().random()) {
            return context.fail(Problem.BENCHMARK_FORM, large.span(), weights.name());
        }
        if (!fits(cvar)) {
            return null;
        }
        if (WeightUses.first(large) == null) {
            return new Row.Compare(new Expr.Worst(weights, cvar, small.span()), Relation.AT_MOST, large, row.span());
        }
        // What is not random is its own cvar.
        Expr.Risk benchmark = Objects.requireNonNullElseGet(asCvar(large), () -> mean(large, large));
        return context.weights.isLinear(benchmark.loss())
                ? new Row.Benchmark(weights, cvar, benchmark, row.span())
                : null;
    }

    private boolean fits(Expr.Risk cvar) {
        return context.weights.isLinear(cvar.loss()) && context.convexity.checkArguments(cvar) != null;
    }

    private static Expr.@Nullable Risk asCvar(Expr expr) {
        if (expr instanceof Expr.Expect mean) {
            return mean(mean.operand(), mean);
        }
        return expr instanceof Expr.Risk risk && risk.measure() == Expr.Measure.CVAR ? risk : null;
    }

    /** The mean is the cvar at level 0. */
    private static Expr.Risk mean(Expr loss, Expr whole) {
        Expr zero = new Expr.Literal(0, Type.INTEGER, whole.span());
        return new Expr.Risk(Expr.Measure.CVAR, zero, loss, whole.type(), whole.span());
    }
}
