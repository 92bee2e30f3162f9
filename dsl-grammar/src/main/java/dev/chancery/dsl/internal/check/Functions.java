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
    static final List<String> NAMES =
            List.of("sum", "size", "abs", "max", "min", "sqrt", "floor", "ceil", "expect", "cvar", "value_at_risk");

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
            case "cvar", "value_at_risk" -> count == 2;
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
        if (Risks.isMeasure(name)) {
            return context.risks.measure(node);
        }
        List<Expr> arguments = Context.each(node.arguments(), context.expressions::number);
        if (arguments == null) {
            return null;
        }
        return name.equals("expect") ? mean(arguments.get(0), node.span()) : builtin(node, arguments);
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
        boolean rounds = function == Expr.Builtin.FLOOR || function == Expr.Builtin.CEIL;
        Type type = Types.combine(function != Expr.Builtin.SQRT, arguments);
        if (!type.variables()) {
            return new Expr.Call(function, arguments, rounds && type.isPlain() ? Type.INTEGER : type, node.span());
        }
        if (rounds || function == Expr.Builtin.SQRT) {
            return context.fail(
                    Problem.NONLINEAR_FUNCTION,
                    name.span(),
                    name.text(),
                    arguments.get(0).span().quote());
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
            case "size" -> "size(Items)";
            case "max", "min" -> name + "(a, b) or " + name + "(i in Items) a[i]";
            case "cvar", "value_at_risk" -> name + "(0.95, loss)";
            default -> name + "(value)";
        };
    }
}
