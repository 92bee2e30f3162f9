package dev.chancery.dsl.internal.check;

import dev.chancery.dsl.internal.diagnostic.Problem;
import dev.chancery.dsl.internal.model.Condition;
import dev.chancery.dsl.internal.model.Expr;
import dev.chancery.dsl.internal.model.IndexSet;
import dev.chancery.dsl.internal.model.Kind;
import dev.chancery.dsl.internal.model.Relation;
import dev.chancery.dsl.internal.model.Type;
import dev.chancery.dsl.internal.syntax.Node;
import dev.chancery.dsl.internal.syntax.Word;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks the conditions after {@code where} and {@code if}. */
final class Conditions {
    private final Context context;

    Conditions(Context context) {
        this.context = context;
    }

    /** A condition that is the same in every scenario. */
    @Nullable
    Condition condition(Node node) {
        return condition(node, false);
    }

    @Nullable
    Condition condition(Node node, boolean mayBeRandom) {
        if (!context.descend(node.span())) {
            return null;
        }
        Condition condition = dispatch(node, mayBeRandom);
        context.ascend();
        return condition;
    }

    /** The relation that a word stands for; a miswritten one is reported, and read as what was meant. */
    Relation relation(Word word) {
        Relation relation = switch (word.text()) {
            case "<" -> Relation.LESS;
            case ">" -> Relation.GREATER;
            case "<=", "=<", "≤" -> Relation.AT_MOST;
            case ">=", "=>", "≥" -> Relation.AT_LEAST;
            case "==", "=" -> Relation.EQUAL;
            default -> Relation.NOT_EQUAL;
        };
        if (!relation.symbol().equals(word.text())) {
            context.report(Problem.MISWRITTEN_RELATION, word.span(), word.text(), relation.symbol());
        }
        return relation;
    }

    private @Nullable Condition dispatch(Node node, boolean mayBeRandom) {
        if (node instanceof Node.Comparison comparison) {
            return comparison(comparison, mayBeRandom);
        } else if (node instanceof Node.In in) {
            return contains(in);
        } else if (node instanceof Node.Not not) {
            Condition operand = condition(not.operand(), mayBeRandom);
            return operand == null ? null : new Condition.Not(operand);
        } else if (node instanceof Node.Junction junction) {
            List<Condition> operands = Context.each(junction.operands(), each -> condition(each, mayBeRandom));
            if (operands == null) {
                return null;
            }
            return junction.all() ? new Condition.And(operands) : new Condition.Or(operands);
        }
        Expr value = operand(node, mayBeRandom);
        if (value instanceof Expr.Ref flag && HeldMembers.isFlag(flag.target())) {
            return HeldMembers.isSet(flag);
        }
        return value == null
                ? null
                : context.fail(Problem.NOT_A_CONDITION, node.span(), node.span().quote());
    }

    private @Nullable Expr operand(Node node, boolean mayBeRandom) {
        Expr value = context.expressions.value(node);
        if (value != null && value.type().random() && !value.type().variables()) {
            Expr.Ref culprit = Types.randomIn(value);
            if (!mayBeRandom) {
                return context.fail(
                        Problem.RANDOM_FILTER, culprit.span(), culprit.target().name());
            }
            return context.weights.isFree(value, "a condition") ? value : null;
        }
        return context.expressions.plain(value, "a condition");
    }

    private @Nullable Condition comparison(Node.Comparison node, boolean mayBeRandom) {
        List<Relation> relations = node.relations().stream().map(this::relation).toList();
        List<Expr> operands = Context.each(node.operands(), each -> operand(each, mayBeRandom));
        if (operands == null) {
            return null;
        }
        List<Condition.Compare> links = Context.each(
                IntStream.range(0, relations.size()).boxed().toList(),
                i -> compare(operands.get(i), relations.get(i), operands.get(i + 1)));
        if (links == null) {
            return null;
        }
        return links.size() == 1 ? links.get(0) : new Condition.Chain(links);
    }

    private Condition.@Nullable Compare compare(Expr left, Relation relation, Expr right) {
        Type a = left.type();
        Type b = right.type();
        boolean ordering = relation != Relation.EQUAL && relation != Relation.NOT_EQUAL;
        if (ordering
                || a.random()
                || b.random()
                || a.kind() == Kind.REAL
                || b.kind() == Kind.REAL
                || (a.kind().isNumber() && b.kind().isNumber())) {
            Expr first = context.expressions.asNumber(left);
            Expr second = first == null ? null : context.expressions.asNumber(right);
            return first == null || second == null ? null : new Condition.Compare(first, relation, second);
        }
        if (!mayBeEqual(a, b)) {
            return context.fail(
                    Problem.INCOMPARABLE,
                    left.span(),
                    left.span().quote(),
                    Types.describe(a),
                    right.span().quote(),
                    Types.describe(b));
        }
        return isStranger(left, b) || isStranger(right, a) ? null : new Condition.Compare(left, relation, right);
    }

    private static boolean mayBeEqual(Type a, Type b) {
        IndexSet first = a.set();
        IndexSet second = b.set();
        if (first == null && second == null) {
            return a.kind() == b.kind() || a.kind() == Kind.MEMBER || b.kind() == Kind.MEMBER;
        }
        return (first != null && Members.mayBelong(b, first)) || (second != null && Members.mayBelong(a, second));
    }

    private boolean isStranger(Expr value, Type other) {
        IndexSet set = other.set();
        return set != null && context.members.isKnownStranger(value, set);
    }

    private @Nullable Condition contains(Node.In node) {
        List<Node> written = node.member() instanceof Node.Tuple tuple ? tuple.parts() : List.of(node.member());
        List<Expr> parts = Context.each(written, each -> operand(each, false));
        if (node.set() instanceof Node.Member member) {
            HeldMembers held = HeldMembers.check(context, member);
            Condition within = held == null ? null : contains(parts, held.set(), node);
            return held != null && within instanceof Condition.Contains found
                    ? new Condition.And(List.of(found, HeldMembers.isSet(held.at(found.member()))))
                    : null;
        }
        return contains(parts, context.domains.set(node.set()), node);
    }

    private @Nullable Condition contains(@Nullable List<Expr> parts, @Nullable IndexSet set, Node.In node) {
        if (parts == null || set == null) {
            return null;
        }
        if (Members.width(parts) != Members.width(set)) {
            context.domains.wrongShape(set, Members.width(parts), node.member().span());
            return null;
        }
        // Here a literal outside the set is no fault: the answer is just no.
        Expr first = parts.get(0);
        if (set.kind() != Kind.TUPLE && mayBeEqual(first.type(), Type.memberOf(set))) {
            return new Condition.Contains(set, first);
        }
        List<Expr> fitted = context.members.fitAll(parts, List.of(set));
        return fitted == null ? null : new Condition.Contains(set, fitted.get(0));
    }
}
