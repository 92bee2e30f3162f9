package dev.chancery.dsl.internal.check;

import dev.chancery.dsl.internal.diagnostic.Problem;
import dev.chancery.dsl.internal.diagnostic.Spelling;
import dev.chancery.dsl.internal.model.Expr;
import dev.chancery.dsl.internal.model.IndexSet;
import dev.chancery.dsl.internal.model.Kind;
import dev.chancery.dsl.internal.model.SetContent;
import dev.chancery.dsl.internal.model.Type;
import dev.chancery.dsl.internal.source.Span;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a value can be a member of a set. What surely is not, or comes from an unrelated set, is refused
 * here; the rest is checked when the data is bound.
 */
final class Members {
    private final Context context;

    Members(Context context) {
        this.context = context;
    }

    /** How many single indices a member of this set amounts to. */
    static int width(IndexSet set) {
        return Math.max(1, set.components().size());
    }

    static int width(List<Expr> values) {
        int width = 0;
        for (Expr value : values) {
            IndexSet set = value.type().set();
            width += set == null ? 1 : width(set);
        }
        return width;
    }

    /** One value for each set, from values of the same total width: tuples are taken apart and put together. */
    @Nullable
    List<Expr> fitAll(List<Expr> values, List<IndexSet> sets) {
        Deque<Expr> left = new ArrayDeque<>(values);
        return Context.each(sets, set -> take(left, set));
    }

    private @Nullable Expr take(Deque<Expr> left, IndexSet set) {
        Expr next = left.getFirst();
        IndexSet from = next.type().set();
        if (set.kind() == Kind.TUPLE) {
            if (same(from, set)) {
                return left.removeFirst();
            }
            List<Expr> parts = Context.each(set.components(), component -> take(left, component));
            if (parts == null) {
                return null;
            }
            Span last = parts.get(parts.size() - 1).span();
            return new Expr.Tuple(parts, Type.memberOf(set), next.span().to(last));
        }
        if (from != null && from.kind() == Kind.TUPLE) {
            left.removeFirst();
            for (int i = width(from) - 1; i >= 0; i--) {
                left.addFirst(
                        new Expr.Part(next, i, Type.memberOf(from.components().get(i)), next.span()));
            }
        }
        return fit(left.removeFirst(), set);
    }

    /** A plain value as a member of a set that holds no tuples. */
    @Nullable
    Expr fit(Expr value, IndexSet set) {
        Type type = value.type();
        if (type.kind() == Kind.REAL && set.kind() != Kind.TEXT && !holdsEntities(set)) {
            return context.expressions.whole(value);
        }
        if (!mayBelong(type, set)) {
            return context.fail(
                    Problem.WRONG_SET, value.span(), value.span().quote(), Types.describe(type), Types.name(set));
        }
        return isKnownStranger(value, set) ? null : value;
    }

    /** Reports a literal that the model itself shows not to be in the set. */
    boolean isKnownStranger(Expr value, IndexSet set) {
        List<Object> listed = listed(set);
        String guess = "";
        boolean stranger = false;
        if (value instanceof Expr.Text text && listed != null && !listed.contains(text.value())) {
            stranger = true;
            guess = Spelling.didYouMean(
                    text.value(), listed.stream().map(String::valueOf).toList());
        } else if (value instanceof Expr.Literal literal) {
            IndexSet.Range range = range(set);
            stranger = listed != null
                    ? !listed.contains((int) literal.value())
                    : range != null && isOutside(literal.value(), range);
        }
        if (stranger) {
            context.report(Problem.NOT_A_MEMBER, value.span(), value.span().quote(), Types.name(set), guess);
        }
        return stranger;
    }

    /** Only when both ends are known: otherwise a condition on the data may guard the use. */
    private boolean isOutside(double value, IndexSet.Range range) {
        double from = context.constants.valueOf(range.from());
        double to = context.constants.valueOf(range.to());
        return from <= to && (value < from || value > to);
    }

    static boolean mayBelong(Type type, IndexSet set) {
        IndexSet from = type.set();
        if (type.kind() == Kind.REAL || type.kind() == Kind.TUPLE || set.kind() == Kind.TUPLE) {
            return same(from, set);
        }
        if (holdsEntities(set) || holdsEntities(from)) {
            // A choice between members of different sets has no set, and is checked when the data is bound.
            return from == null ? type.kind() == Kind.MEMBER : same(root(from), root(set));
        }
        if (from == null) {
            return type.kind() == set.kind() || type.kind() == Kind.MEMBER || set.kind() == Kind.MEMBER;
        }
        if (same(root(from), root(set)) || (from.kind() == Kind.INTEGER && set.kind() == Kind.INTEGER)) {
            return true;
        }
        // Members written out in the model are like literals: they may pick from any set that can hold them.
        List<Object> written = listed(root(from));
        List<Object> target = listed(root(set));
        if (set.kind() == Kind.MEMBER) {
            return written != null || from instanceof IndexSet.Range;
        }
        return written != null && (written.isEmpty() || (target != null && !Collections.disjoint(written, target)));
    }

    @Nullable
    Expr notTuple(@Nullable Expr value) {
        return value != null && value.type().kind() == Kind.TUPLE
                ? context.fail(
                        Problem.MISPLACED_TUPLE, value.span(), value.span().quote())
                : value;
    }

    static boolean same(@Nullable IndexSet a, @Nullable IndexSet b) {
        return a instanceof IndexSet.Named first
                && b instanceof IndexSet.Named second
                && first.declaration().name().equals(second.declaration().name());
    }

    static boolean holdsEntities(@Nullable IndexSet set) {
        return set != null && content(root(set)) instanceof SetContent.Entities entities && !entities.text();
    }

    static boolean mayHoldNumbers(@Nullable IndexSet set) {
        return set == null || !(content(root(set)) instanceof SetContent.Entities);
    }

    static @Nullable IndexSet parent(IndexSet set) {
        return content(set) instanceof SetContent.Subset subset ? subset.parent() : null;
    }

    private static IndexSet root(IndexSet set) {
        IndexSet root = set;
        for (IndexSet above = set; above != null; above = parent(above)) {
            root = above;
        }
        return root;
    }

    private static @Nullable List<Object> listed(IndexSet set) {
        return content(set) instanceof SetContent.Listed listed ? listed.members() : null;
    }

    private static IndexSet.@Nullable Range range(IndexSet set) {
        if (set instanceof IndexSet.Range range) {
            return range;
        }
        return content(set) instanceof SetContent.Range defined ? defined.range() : null;
    }

    private static @Nullable SetContent content(IndexSet set) {
        return set instanceof IndexSet.Named named ? named.declaration().content() : null;
    }
}
