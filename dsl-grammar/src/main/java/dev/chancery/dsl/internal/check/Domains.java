package dev.chancery.dsl.internal.check;

import dev.chancery.dsl.internal.diagnostic.Problem;
import dev.chancery.dsl.internal.model.Binding;
import dev.chancery.dsl.internal.model.Condition;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.Domain;
import dev.chancery.dsl.internal.model.Expr;
import dev.chancery.dsl.internal.model.Header;
import dev.chancery.dsl.internal.model.IndexSet;
import dev.chancery.dsl.internal.model.Kind;
import dev.chancery.dsl.internal.model.Local;
import dev.chancery.dsl.internal.model.Type;
import dev.chancery.dsl.internal.source.Span;
import dev.chancery.dsl.internal.syntax.Loops;
import dev.chancery.dsl.internal.syntax.Node;
import dev.chancery.dsl.internal.syntax.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks uses of sets, and brings the index names of loops and dimensions into scope. */
final class Domains {
    private final Context context;

    Domains(Context context) {
        this.context = context;
    }

    @Nullable
    IndexSet set(Node node) {
        if (node instanceof Node.Range range) {
            return range(range);
        }
        if (node instanceof Node.Reference reference && reference.indices().isEmpty()) {
            Scope.Symbol symbol = context.scope.resolve(reference.name());
            if (symbol == null) {
                return null;
            }
            if (symbol.declaration() instanceof Declaration.SetDecl set) {
                return new IndexSet.Named(set, node.span());
            }
        }
        return node instanceof Node.Faulty
                ? null
                : context.fail(Problem.NOT_A_SET, node.span(), node.span().quote());
    }

    /** A set whose members are not tuples. */
    @Nullable
    IndexSet simpleSet(Node node) {
        IndexSet set = set(node);
        return set != null && set.kind() == Kind.TUPLE
                ? context.fail(Problem.TUPLES_NOT_ALLOWED, node.span(), Types.name(set))
                : set;
    }

    IndexSet.@Nullable Range range(Node.Range node) {
        Expr from = end(node.from());
        Expr to = end(node.to());
        return from == null || to == null ? null : new IndexSet.Range(from, to, node.span());
    }

    private @Nullable Expr end(Node node) {
        Expressions expressions = context.expressions;
        return expressions.whole(expressions.plain(expressions.number(node), "a range"));
    }

    /** Checks loops. Their names stay in scope until the caller leaves it. */
    @Nullable
    Domain enter(Loops loops) {
        List<Condition> filters = new ArrayList<>();
        List<Binding> bindings = Context.each(
                loops.loops(),
                loop -> loop.set() instanceof Node.Member member
                        ? bindHeld(loop.names(), member, filters)
                        : bind(loop));
        Node filter = loops.where();
        Condition where = filter == null ? null : context.conditions.condition(filter);
        if (bindings == null || (filter != null && where == null)) {
            return null;
        }
        Optional.ofNullable(where).ifPresent(filters::add);
        return new Domain(
                bindings, filters.size() > 1 ? new Condition.And(filters) : filters.isEmpty() ? null : filters.get(0));
    }

    /** A loop over the whole set, with a filter for the members that are held. */
    private @Nullable Binding bindHeld(List<Word> names, Node.Member node, List<Condition> filters) {
        HeldMembers held = HeldMembers.check(context, node);
        Binding binding = bind(names, held == null ? null : held.set());
        if (held != null && binding != null) {
            filters.add(
                    HeldMembers.isSet(held.at(new Expr.LocalRef(binding.names().get(0), node.span()))));
        }
        return binding;
    }

    /** Checks the dimensions of something that has an entry for every combination of members. */
    @Nullable
    Domain enterRectangular(Header header, Loops loops) {
        List<Binding> bindings = Context.each(loops.loops(), loop -> {
            int uses = context.scope.localUses();
            Binding binding = bind(loop);
            Span span = loop.set().span();
            return binding != null && context.scope.localUses() > uses
                    ? context.fail(Problem.RAGGED_DECLARATION, span, span.quote(), header.name())
                    : binding;
        });
        Node filter = loops.where();
        if (filter != null) {
            context.report(Problem.FILTERED_DECLARATION, filter.span(), header.name());
        }
        return bindings == null ? null : new Domain(bindings, null);
    }

    private @Nullable Binding bind(Loops.Loop loop) {
        return bind(loop.names(), set(loop.set()));
    }

    private @Nullable Binding bind(List<Word> names, @Nullable IndexSet given) {
        IndexSet set = given;
        if (set != null && names.size() > 1 && names.size() != Members.width(set)) {
            wrongShape(
                    set,
                    names.size(),
                    names.get(0).span().to(names.get(names.size() - 1).span()));
            set = null;
        }
        List<Local> locals = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            Type type = set == null
                    ? null
                    : Type.memberOf(names.size() == 1 ? set : set.components().get(i));
            Local local = context.scope.bind(names.get(i), type);
            if (local != null) {
                locals.add(local);
            }
        }
        return set == null || locals.size() < names.size() ? null : new Binding(locals, set);
    }

    void wrongShape(IndexSet set, int given, Span span) {
        String parts = Types.count(Members.width(set), "part", "parts");
        context.report(Problem.TUPLE_SHAPE, span, Types.name(set), parts, String.valueOf(given));
    }
}
