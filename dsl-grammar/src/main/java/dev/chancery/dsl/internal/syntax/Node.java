package dev.chancery.dsl.internal.syntax;

import dev.chancery.dsl.internal.source.Span;
import java.util.List;

/** An expression, a condition or a set, as written; the checker decides whether it fits its place. */
public sealed interface Node {
    /** The deepest nesting that is accepted, so that every later stage may recurse. */
    int DEEPEST = 200;

    Span span();

    /** Stands for text with a syntax fault that has been reported. */
    record Faulty(Span span) implements Node {}

    record Numeral(double value, Span span) implements Node {}

    record Text(String value, Span span) implements Node {}

    /** {@code name} or {@code name[indices]}. */
    record Reference(Word name, List<Node> indices, Span span) implements Node {}

    /** {@code owner.name} or {@code owner.name[indices]}. */
    record Member(Node owner, Word name, List<Node> indices, Span span) implements Node {}

    record Tuple(List<Node> parts, Span span) implements Node {}

    record Range(Node from, Node to, Span span) implements Node {}

    /** {@code {a, b}}. */
    record Listing(List<Node> members, Span span) implements Node {}

    record Negate(Node operand, Span span) implements Node {}

    /** Terms joined by + and -; there is one operator fewer than terms. */
    record Sum(List<Node> terms, List<Word> operators, Span span) implements Node {}

    /** {@code *}, {@code /} or {@code ^}. */
    record Binary(Node left, Word operator, Node right, Span span) implements Node {}

    record Call(Word function, List<Node> arguments, Span span) implements Node {}

    /** {@code function(loops) term}. */
    record Aggregate(Word function, Loops loops, Node term, Span span) implements Node {}

    /** {@code prob { rows }} as an objective; the span is that of the word. */
    record Probability(List<RowNode> rows, Span span) implements Node {}

    record Worst(Word weights, Node term, Span span) implements Node {}

    record If(Node condition, Node then, Node otherwise, Span span) implements Node {}

    /** {@code a <= b <= c}; there is one relation fewer than operands. */
    record Comparison(List<Node> operands, List<Word> relations, Span span) implements Node {}

    record In(Node member, Node set, Span span) implements Node {}

    record Not(Node operand, Span span) implements Node {}

    /** Operands joined by {@code and} if {@code all}, else by {@code or}. */
    record Junction(boolean all, List<Node> operands, Span span) implements Node {}
}
