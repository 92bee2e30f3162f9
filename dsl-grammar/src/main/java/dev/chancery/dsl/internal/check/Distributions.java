package dev.chancery.dsl.internal.check;

import dev.chancery.dsl.internal.diagnostic.Problem;
import dev.chancery.dsl.internal.diagnostic.Spelling;
import dev.chancery.dsl.internal.model.Binding;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.Distribution;
import dev.chancery.dsl.internal.model.Distribution.Argument;
import dev.chancery.dsl.internal.model.Distribution.Family;
import dev.chancery.dsl.internal.model.Domain;
import dev.chancery.dsl.internal.model.Expr;
import dev.chancery.dsl.internal.model.IndexSet;
import dev.chancery.dsl.internal.model.Local;
import dev.chancery.dsl.internal.model.Type;
import dev.chancery.dsl.internal.syntax.Node;
import dev.chancery.dsl.internal.syntax.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks what stands after the {@code ~} of one random value. The values of arguments are checked with the data. */
final class Distributions {
    private final Context context;
    private final String name;
    private final List<Binding> bindings;

    Distributions(Context context, String name, Domain domain) {
        this.context = context;
        this.name = name;
        this.bindings = domain.bindings();
    }

    @Nullable
    Distribution check(Node.Call call) {
        Word word = call.function();
        List<String> words = Stream.of(Family.values()).map(Family::word).toList();
        if (!words.contains(word.text())) {
            String guess = Spelling.didYouMean(word.text(), words);
            return context.fail(
                    Problem.UNKNOWN_DISTRIBUTION, word.span(), word.text(), guess, String.join(", ", words));
        }
        Family family = Family.valueOf(word.text().toUpperCase(Locale.ROOT));
        if (call.arguments().size() != family.parameters().size()) {
            return context.fail(Problem.ARGUMENT_COUNT, word.span(), word.text(), family.usage());
        }
        List<Argument> arguments = family == Family.MULTINORMAL
                ? multinormal(call)
                : family == Family.DISCRETE ? discrete(call) : Context.each(call.arguments(), this::number);
        return arguments == null ? null : new Distribution(family, arguments);
    }

    private @Nullable Argument number(Node node) {
        return argument(bindings, context.expressions.number(node));
    }

    private @Nullable Argument argument(List<Binding> over, @Nullable Expr value) {
        if (value != null && value.type().variables()) {
            Expr.Ref culprit = Types.variableIn(value);
            return context.fail(
                    Problem.VARIABLE_NOT_ALLOWED,
                    culprit.span(),
                    culprit.target().name(),
                    "a distribution");
        }
        return value == null ? null : new Argument(over, value);
    }

    private @Nullable List<Argument> multinormal(Node.Call call) {
        if (bindings.isEmpty()) {
            return context.fail(Problem.NOT_A_VECTOR, call.function().span(), name);
        }
        List<IndexSet> sets =
                new ArrayList<>(bindings.stream().map(Binding::set).toList());
        Node first = call.arguments().get(0);
        Argument mean =
                first instanceof Node.Reference table && dimensions(table) > 0 ? whole(table, sets) : number(first);
        sets.add(sets.get(sets.size() - 1));
        Argument covariance = covariance(call.arguments().get(1), sets);
        return mean == null || covariance == null ? null : List.of(mean, covariance);
    }

    /** The outcomes are the last set of the values. */
    private @Nullable List<Argument> discrete(Node.Call call) {
        List<IndexSet> sets =
                new ArrayList<>(bindings.stream().map(Binding::set).toList());
        return Context.each(call.arguments(), node -> {
            if (node instanceof Node.Reference name && context.scope.resolve(name.name()) == null) {
                return null;
            }
            if (!(node instanceof Node.Reference table) || dimensions(table) == 0) {
                return context.fail(
                        Problem.NOT_A_TABLE, node.span(), node.span().quote());
            }
            if (Objects.requireNonNull(context.scope.peek(table.name().text())).declaration()
                    instanceof Declaration.Value value) {
                IndexSet outcomes =
                        value.domain().bindings().get(dimensions(table) - 1).set();
                if (sets.size() == bindings.size()) {
                    sets.add(outcomes);
                } else if (outcomes instanceof IndexSet.Named
                        && sets.get(bindings.size()) instanceof IndexSet.Named
                        && !Members.same(outcomes, sets.get(bindings.size()))) {
                    return context.fail(
                            Problem.NOT_A_TABLE, node.span(), node.span().quote());
                }
            }
            Argument entry = whole(table, sets);
            return entry == null || context.expressions.plain(entry.value(), "a discrete distribution") == null
                    ? null
                    : entry;
        });
    }

    private @Nullable Argument covariance(Node node, List<IndexSet> sets) {
        if (node instanceof Node.Reference table) {
            if (context.scope.resolve(table.name()) == null) {
                return null;
            }
            if (dimensions(table) >= 2) {
                Argument covariance = whole(table, sets);
                boolean plain =
                        covariance != null && context.expressions.plain(covariance.value(), "a covariance") != null;
                return plain ? covariance : null;
            }
        }
        return context.fail(
                Problem.NOT_A_COVARIANCE, node.span(), node.span().quote(), Types.name(sets.get(sets.size() - 1)));
    }

    /** How many sets index a name that is written without brackets; otherwise 0. */
    private int dimensions(Node.Reference node) {
        Scope.Symbol symbol = context.scope.peek(node.name().text());
        return node.indices().isEmpty() && symbol != null && symbol.declaration() instanceof Declaration.Value value
                ? value.domain().bindings().size()
                : 0;
    }

    /** The entry of a table that is named without brackets, at members of as many of the last sets as it takes. */
    private @Nullable Argument whole(Node.Reference table, List<IndexSet> sets) {
        List<Binding> over = new ArrayList<>();
        List<Expr> indices = new ArrayList<>();
        for (IndexSet set : sets) {
            Local local = new Local("i" + (over.size() + 1), Type.memberOf(set), set.span());
            over.add(new Binding(List.of(local), set));
            indices.add(new Expr.LocalRef(local, table.span()));
        }
        Scope.Symbol symbol = context.scope.resolve(table.name());
        List<Expr> taken = indices.subList(Math.max(0, indices.size() - dimensions(table)), indices.size());
        Expr entry = symbol == null ? null : context.references.apply(symbol, table.name(), taken, table.span());
        return argument(over, context.expressions.asNumber(entry));
    }
}
