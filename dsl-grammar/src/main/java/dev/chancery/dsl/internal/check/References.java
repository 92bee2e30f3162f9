package dev.chancery.dsl.internal.check;

import dev.chancery.dsl.internal.diagnostic.Problem;
import dev.chancery.dsl.internal.model.Binding;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.Expr;
import dev.chancery.dsl.internal.model.IndexSet;
import dev.chancery.dsl.internal.model.Local;
import dev.chancery.dsl.internal.source.Span;
import dev.chancery.dsl.internal.syntax.Node;
import dev.chancery.dsl.internal.syntax.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Resolves a name with its indices. */
final class References {
    private final Context context;

    References(Context context) {
        this.context = context;
    }

    @Nullable
    Expr reference(Node.Reference node) {
        Scope.Symbol symbol = context.scope.resolve(node.name());
        List<Expr> indices = indices(node.indices());
        return symbol == null || indices == null ? null : apply(symbol, node.name(), indices, node.span());
    }

    /** {@code p.cost[t]} is {@code cost[p, t]}, or {@code Plants.cost[p, t]} where a front end has declared that. */
    @Nullable
    Expr member(Node.Member node) {
        Applied applied = applied(node);
        return applied == null ? null : apply(applied.symbol(), node.name(), applied.indices(), node.span());
    }

    /** What a member stands for, and its indices with the owner first. */
    record Applied(Scope.Symbol symbol, List<Expr> indices) {}

    @Nullable
    Applied applied(Node.Member node) {
        Expr owner = index(node.owner());
        List<Expr> rest = indices(node.indices());
        if (owner == null) {
            return null;
        }
        Scope.Symbol symbol = context.scope.resolve(qualified(owner.type().set(), node.name()));
        if (symbol == null || rest == null) {
            return null;
        }
        List<Expr> indices = new ArrayList<>(rest);
        indices.add(0, owner);
        return new Applied(symbol, indices);
    }

    private Word qualified(@Nullable IndexSet ownerSet, Word member) {
        for (IndexSet set = ownerSet; set != null; set = Members.parent(set)) {
            String name = Types.name(set) + "." + member.text();
            if (context.scope.peek(name) != null) {
                return new Word(name, member.span());
            }
        }
        return member;
    }

    @Nullable
    Expr setAsValue(String name, Span span) {
        String remedy =
                "Write size(" + name + ") for the number of its members, or sum(i in " + name + ") to go over them.";
        return context.fail(Problem.NOT_A_VALUE, span, name, "a set", remedy);
    }

    /** Plain values; a written tuple counts as its parts. */
    @Nullable
    List<Expr> indices(List<Node> nodes) {
        List<Node> flat = new ArrayList<>();
        for (Node node : nodes) {
            flat.addAll(node instanceof Node.Tuple tuple ? tuple.parts() : List.of(node));
        }
        return Context.each(flat, this::index);
    }

    private @Nullable Expr index(Node node) {
        return context.expressions.plain(context.expressions.value(node), "an index");
    }

    @Nullable
    Expr apply(Scope.Symbol symbol, Word name, List<Expr> indices, Span span) {
        Local local = symbol.local();
        if (local != null) {
            return indices.isEmpty() ? new Expr.LocalRef(local, span) : wrongCount(name, List.of(), indices, span);
        }
        if (symbol.declaration() instanceof Declaration.SetDecl) {
            return setAsValue(name.text(), name.span());
        }
        if (!(symbol.declaration() instanceof Declaration.Value target)) {
            String what = symbol.declaration() instanceof Declaration.Objective ? "the objective" : "a constraint";
            return context.fail(
                    Problem.NOT_A_VALUE,
                    name.span(),
                    name.text(),
                    what,
                    "Name the expression with 'let', and use that.");
        }
        if (!context.weights.allows(target, span)) {
            return null;
        }
        context.noteUse(target, span);
        List<IndexSet> sets =
                target.domain().bindings().stream().map(Binding::set).toList();
        if (Members.width(indices) != sets.stream().mapToInt(Members::width).sum()) {
            return wrongCount(name, sets, indices, span);
        }
        List<Expr> fitted = context.members.fitAll(indices, sets);
        return fitted == null ? null : new Expr.Ref(target, fitted, span);
    }

    private @Nullable Expr wrongCount(Word name, List<IndexSet> sets, List<Expr> indices, Span span) {
        String shape = sets.isEmpty()
                ? name.text() + ", without brackets"
                : sets.stream()
                        .map(set -> "a member of " + Types.name(set))
                        .collect(Collectors.joining(", ", name.text() + "[", "]"));
        String takes = Types.count(sets.stream().mapToInt(Members::width).sum(), "index", "indices");
        int given = Members.width(indices);
        return context.fail(
                Problem.INDEX_COUNT, span, name.text(), takes, given == 0 ? "none" : String.valueOf(given), shape);
    }
}
