package dev.chancery.dsl.internal.check;

import dev.chancery.dsl.internal.diagnostic.Problem;
import dev.chancery.dsl.internal.model.Binding;
import dev.chancery.dsl.internal.model.Condition;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.Domain;
import dev.chancery.dsl.internal.model.Expr;
import dev.chancery.dsl.internal.model.IndexSet;
import dev.chancery.dsl.internal.model.Kind;
import dev.chancery.dsl.internal.model.Local;
import dev.chancery.dsl.internal.model.NumberType;
import dev.chancery.dsl.internal.model.Relation;
import dev.chancery.dsl.internal.model.Type;
import dev.chancery.dsl.internal.source.Span;
import dev.chancery.dsl.internal.syntax.Node;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an object holds, as in {@code w.nurses}, where a set is expected. It is a binary param that lacks its last index,
 * and stands for the members of that index's set at which it is 1.
 */
record HeldMembers(Declaration.Data flags, List<Expr> indices, IndexSet set, Span span) {
    static @Nullable HeldMembers check(Context context, Node.Member node) {
        References.Applied applied = context.references.applied(node);
        if (applied == null) {
            return null;
        }
        if (applied.symbol().declaration() instanceof Declaration.Data data
                && isFlag(data)
                && data.type().isPlain()) {
            List<IndexSet> sets =
                    data.domain().bindings().stream().map(Binding::set).toList();
            List<IndexSet> given = sets.subList(0, Math.max(0, sets.size() - 1));
            if (given.stream().mapToInt(Members::width).sum() == Members.width(applied.indices())
                    && sets.get(given.size()).kind() != Kind.TUPLE) {
                List<Expr> fitted = context.members.fitAll(applied.indices(), given);
                return fitted == null ? null : new HeldMembers(data, fitted, sets.get(given.size()), node.span());
            }
        }
        return context.fail(Problem.NOT_A_SET, node.span(), node.span().quote());
    }

    static boolean isFlag(Declaration.Value value) {
        return value instanceof Declaration.Data data && data.numbers() == NumberType.BINARY;
    }

    static Condition isSet(Expr flag) {
        return new Condition.Compare(flag, Relation.NOT_EQUAL, new Expr.Literal(0, Type.INTEGER, flag.span()));
    }

    /** 1 if it holds a member of its set, and else 0. */
    Expr at(Expr member) {
        return new Expr.Ref(
                flags, Stream.concat(indices.stream(), Stream.of(member)).toList(), span);
    }

    Expr size() {
        // No index that a user writes has a space in its name.
        Local each = new Local("in " + span.start(), Type.memberOf(set), span);
        Domain all = new Domain(List.of(new Binding(List.of(each), set)), null);
        return new Expr.Aggregate(Expr.Fold.SUM, all, at(new Expr.LocalRef(each, span)), Type.INTEGER, span);
    }
}
