package dev.chancery.dsl.internal.check;

import dev.chancery.dsl.internal.diagnostic.Problem;
import dev.chancery.dsl.internal.diagnostic.Spelling;
import dev.chancery.dsl.internal.model.Domain;
import dev.chancery.dsl.internal.model.Expr;
import dev.chancery.dsl.internal.model.IndexSet;
import dev.chancery.dsl.internal.model.Kind;
import dev.chancery.dsl.internal.model.Type;
import dev.chancery.dsl.internal.source.Span;
import dev.chancery.dsl.internal.syntax.Node;
import dev.chancery.dsl.internal.syntax.Word;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Checks calls and aggregates. A function's name is looked up only before '(', so it is free for other uses. */
final class Functions {
    static final List<String> NAMES = List.of(
            "sum",
            "size",
            "abs",
            "max",
            "min",
            "sqrt",
            "floor",
            "ceil",
            "round",
            "log",
            "exp",
            "mod",
            "expect",
            "variance",
            "stdev",
            "cvar",
            "value_at_risk",
            "ord",
            "prev",
            "next",
            "first",
            "last");

    private final Context context;

    Functions(Context context) {
        this.context = context;
    }

    @Nullable
    Expr call(Node.Call node) {
        String name = node.function().text();
        int count = node.arguments().size();
        boolean fits = switch (name) {
            case "max", "min" -> count >= 2;
            case "cvar", "value_at_risk", "mod" -> count == 2;
            case "ord", "prev", "next" -> count == 1 || count == 2;
            default -> count == 1 && !name.equals("sum") && NAMES.contains(name);
        };
        if (!fits) {
            return misused(node.function());
        }
        if (name.equals("size") && node.arguments().get(0) instanceof Node.Member member) {
            HeldMembers held = HeldMembers.check(context, member);
            return held == null ? null : held.size();
        }
        if (name.equals("size")) {
            IndexSet set = context.domains.set(node.arguments().get(0));
            return set == null ? null : new Expr.Size(set, node.span());
        }
        if (List.of("ord", "prev", "next", "first", "last").contains(name)) {
            return ordered(node, Expr.Step.valueOf(name.toUpperCase(Locale.ROOT)));
        }
        if (Risks.isMeasure(name)) {
            return context.risks.measure(node);
        }
        List<Expr> arguments = Context.each(node.arguments(), context.expressions::number);
        if (arguments == null) {
            return null;
        }
        return switch (name) {
            case "expect" -> mean(arguments.get(0), node.span());
            case "variance", "stdev" -> context.risks.spread(node, arguments.get(0));
            default -> builtin(node, arguments);
        };
    }

    /** The order is that of the member's own set, unless another is named. */
    private @Nullable Expr ordered(Node.Call node, Expr.Step step) {
        List<Node> arguments = node.arguments();
        boolean end = step == Expr.Step.FIRST || step == Expr.Step.LAST;
        Expr member =
                end ? null : context.expressions.plain(context.expressions.value(arguments.get(0)), "a place in a set");
        boolean named = end || arguments.size() == 2;
        IndexSet set = named
                ? context.domains.set(arguments.get(arguments.size() - 1))
                : member == null ? null : member.type().set();
        if (member != null && !named && set == null) {
            return context.fail(
                    Problem.NO_ORDER,
                    member.span(),
                    member.span().quote(),
                    node.function().text());
        }
        if (set == null || (!end && (member == null || (named && context.members.fit(member, set) == null)))) {
            return null;
        }
        // A range that is written here may use index names, which the value would outlive.
        boolean number = step == Expr.Step.ORD || (named && set instanceof IndexSet.Range);
        return new Expr.Ordered(step, set, member, number ? Type.INTEGER : Type.memberOf(set), node.span());
    }

    private Expr mean(Expr operand, Span span) {
        if (!operand.type().random()) {
            return operand;
        }
        context.noteMean(span);
        return new Expr.Expect(
                operand, new Type(Kind.REAL, null, false, operand.type().variables()), span);
    }

    private @Nullable Expr builtin(Node.Call node, List<Expr> arguments) {
        Word name = node.function();
        Expr.Builtin function = Expr.Builtin.valueOf(name.text().toUpperCase(Locale.ROOT));
        boolean rounds = List.of("floor", "ceil", "round").contains(name.text());
        Type type = Types.combine(!List.of("sqrt", "log", "exp").contains(name.text()), arguments);
        if (!type.variables()) {
            return new Expr.Call(function, arguments, rounds && type.isPlain() ? Type.INTEGER : type, node.span());
        }
        if (!List.of("abs", "max", "min").contains(name.text())) {
            Expr culprit = arguments.get(arguments.get(0).type().variables() ? 0 : 1);
            return context.fail(
                    Problem.NONLINEAR_FUNCTION,
                    name.span(),
                    name.text(),
                    culprit.span().quote());
        }
        return context.convexity.checkArguments(new Expr.Call(function, arguments, type, node.span()));
    }

    @Nullable
    Expr aggregate(Node.Aggregate node) {
        Word name = node.function();
        int mark = context.scope.mark();
        Domain domain = context.domains.enter(node.loops());
        Expr term = context.expressions.number(node.term());
        context.scope.leave(mark);
        if (!List.of("sum", "max", "min").contains(name.text())) {
            return misused(name);
        }
        if (domain == null || term == null) {
            return null;
        }
        Expr.Fold fold = Expr.Fold.valueOf(name.text().toUpperCase(Locale.ROOT));
        return context.convexity.checkArguments(
                new Expr.Aggregate(fold, domain, term, Types.combine(true, List.of(term)), node.span()));
    }

    private @Nullable Expr misused(Word function) {
        String name = function.text();
        if (NAMES.contains(name)) {
            return context.fail(Problem.ARGUMENT_COUNT, function.span(), name, usage(name));
        }
        String remedy = context.scope.peek(name) != null
                ? "Write " + name + "[...] to index it, or " + name + " * (...) to multiply."
                : Spelling.didYouMean(name, NAMES) + "The functions are " + String.join(", ", NAMES) + ".";
        return context.fail(Problem.UNKNOWN_FUNCTION, function.span(), name, remedy);
    }

    private static String usage(String name) {
        return switch (name) {
            case "sum" -> "sum(i in Items) x[i]";
            case "size", "first", "last" -> name + "(Items)";
            case "mod" -> "mod(hour, 24)";
            case "ord", "prev", "next" -> name + "(t) or " + name + "(t, Days)";
            case "max", "min" -> name + "(a, b) or " + name + "(i in Items) a[i]";
            case "cvar", "value_at_risk" -> name + "(0.95, loss)";
            default -> name + "(value)";
        };
    }
}
