package dev.chancery.dsl.internal.check;

import dev.chancery.dsl.internal.diagnostic.Problem;
import dev.chancery.dsl.internal.diagnostic.Spelling;
import dev.chancery.dsl.internal.model.Bounds;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.Distribution;
import dev.chancery.dsl.internal.model.Domain;
import dev.chancery.dsl.internal.model.Expr;
import dev.chancery.dsl.internal.model.Header;
import dev.chancery.dsl.internal.model.IndexSet;
import dev.chancery.dsl.internal.model.Kind;
import dev.chancery.dsl.internal.model.NumberType;
import dev.chancery.dsl.internal.model.Relation;
import dev.chancery.dsl.internal.model.Type;
import dev.chancery.dsl.internal.source.Span;
import dev.chancery.dsl.internal.syntax.Attribute;
import dev.chancery.dsl.internal.syntax.Node;
import dev.chancery.dsl.internal.syntax.Statement;
import dev.chancery.dsl.internal.syntax.Word;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks one param, random, var or recourse, with its type, bounds and default. */
final class Quantities {
    private final Context context;
    private final Statement.Quantity statement;
    private final String name;
    private final boolean decision;
    private final Set<String> given = new HashSet<>();

    private NumberType numbers = NumberType.REAL;
    private @Nullable IndexSet memberOf;
    private boolean typeIsFaulty;
    private @Nullable Expr lower;
    private @Nullable Expr upper;
    private @Nullable Expr defaultValue;
    private @Nullable Distribution distribution;

    Quantities(Context context, Statement.Quantity statement) {
        this.context = context;
        this.statement = statement;
        this.name = statement.header().name();
        this.decision = statement.role() == Statement.Role.VAR || statement.role() == Statement.Role.RECOURSE;
    }

    @Nullable
    Declaration check() {
        Header header = statement.header();
        Domain domain = context.domains.enterRectangular(header, statement.dimensions());
        // The type comes first wherever it is written, as it decides what the rest may be.
        for (Attribute attribute : statement.attributes()) {
            if (attribute instanceof Attribute.Typed typed
                    && once("type", typed.type().span())) {
                type(typed.type());
            }
        }
        statement.attributes().forEach(attribute -> attribute(attribute, domain));
        if (domain == null || typeIsFaulty) {
            return null;
        }
        Bounds bounds = new Bounds(lower, upper);
        if (decision) {
            return new Declaration.Variable(
                    header, domain, numbers, bounds, statement.role() == Statement.Role.RECOURSE);
        }
        context.forbidMeans();
        Kind kind = memberOf != null ? memberOf.kind() : numbers == NumberType.REAL ? Kind.REAL : Kind.INTEGER;
        Type type = new Type(kind, memberOf, statement.role() == Statement.Role.RANDOM, false);
        Declaration.Data data = new Declaration.Data(header, domain, type, numbers, bounds, defaultValue, distribution);
        context.signs.define(data);
        return data;
    }

    private void type(Word word) {
        switch (word.text()) {
            case "real" -> numbers = NumberType.REAL;
            case "int" -> numbers = NumberType.INTEGER;
            case "binary" -> numbers = NumberType.BINARY;
            default -> {
                numbers = NumberType.INTEGER;
                memberOf = memberType(word);
                typeIsFaulty = memberOf == null;
            }
        }
    }

    private @Nullable IndexSet memberType(Word word) {
        if (!context.scope.isDeclaredAnywhere(word.text())) {
            return context.fail(Problem.UNKNOWN_TYPE, word.span(), word.text(), guessType(word.text()));
        }
        IndexSet set = context.domains.simpleSet(new Node.Reference(word, List.of(), word.span()));
        if (set != null && decision) {
            notAllowed(word.span(), "a set as its type", "Use one binary variable for each member of the set.");
            return null;
        }
        if (set != null && statement.role() == Statement.Role.RANDOM && set.kind() != Kind.INTEGER) {
            notAllowed(word.span(), "this set as its type", "Random data is numbers: give a 0 or 1 for each member.");
            return null;
        }
        return set;
    }

    private String guessType(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "integer", "long", "whole" -> "Did you mean 'int'? ";
            case "bool", "boolean", "bin" -> "Did you mean 'binary'? ";
            case "float", "double", "continuous", "number" -> "Did you mean 'real'? ";
            default ->
                Spelling.didYouMean(
                        word,
                        Stream.concat(Stream.of("int", "binary", "real"), context.scope.visibleNames().stream())
                                .toList());
        };
    }

    private void attribute(Attribute attribute, @Nullable Domain domain) {
        if (attribute instanceof Attribute.Bound bound) {
            bound(bound.relation(), bound.value());
        } else if (attribute instanceof Attribute.Within within) {
            within(within.range());
        } else if (attribute instanceof Attribute.Default written) {
            defaultValue(written.value());
        } else if (attribute instanceof Attribute.Drawn drawn) {
            Span span = drawn.distribution().span();
            if (statement.role() != Statement.Role.RANDOM) {
                notAllowed(span, "a distribution", "Declare it with 'random'.");
            } else if (once("distribution", span) && domain != null) {
                distribution = new Distributions(context, name, domain).check(drawn.distribution());
            }
        }
    }

    private void bound(Word word, Node value) {
        if (word.text().equals("=") || word.text().equals("==")) {
            String remedy = "Write 'let " + name + " = ...;' for a fixed value"
                    + (decision
                            ? ", or fix it in a constraint."
                            : ", or 'default ...' for one that the data may replace.");
            notAllowed(word.span(), "a value after '" + word.text() + "'", remedy);
            return;
        }
        Relation relation = context.rows.relation(word, "bound");
        if (relation == Relation.AT_LEAST && once("lower bound", word.span())) {
            lower = limit(value);
        } else if (relation == Relation.AT_MOST && once("upper bound", word.span())) {
            upper = limit(value);
        }
    }

    private void within(Node node) {
        if (!(node instanceof Node.Range range)) {
            typeIsFaulty = true;
            notAllowed(
                    node.span(),
                    "'in " + node.span().quote() + "'",
                    "Write bounds as in 0..10. A param that is a member of a set is declared as in: param start: Nodes;");
        } else if (once("lower bound", node.span()) && once("upper bound", node.span())) {
            lower = limit(range.from());
            upper = limit(range.to());
        }
    }

    private @Nullable Expr limit(Node node) {
        if (memberOf != null && memberOf.kind() != Kind.INTEGER) {
            notAllowed(statement.header().span(), "bounds", "It is a member of a set, not a number: remove them.");
            return null;
        }
        Expr limit = context.expressions.number(node);
        boolean mayBeRandom = statement.role() == Statement.Role.RECOURSE
                && limit != null
                && !limit.type().variables();
        return mayBeRandom ? limit : context.expressions.plain(limit, "a bound");
    }

    private void defaultValue(Node node) {
        if (decision) {
            notAllowed(
                    node.span(), "a default", "The solver chooses its value: remove the default, or make it a param.");
            return;
        }
        Expr value = context.expressions.plain(context.expressions.value(node), "a default");
        if (!once("default", node.span()) || value == null || typeIsFaulty) {
            return;
        }
        if (memberOf != null) {
            defaultValue = context.members.fit(value, memberOf);
            return;
        }
        defaultValue = context.expressions.asNumber(value);
        double known = context.constants.valueOf(value);
        if (numbers != NumberType.REAL && Math.abs(known - Math.rint(known)) > 0) {
            notAllowed(node.span(), "the default " + Constants.show(known), "Its type asks for a whole number.");
        }
    }

    private boolean once(String what, Span span) {
        boolean first = given.add(what);
        if (!first) {
            context.report(Problem.ATTRIBUTE_TWICE, span, name, what);
        }
        return first;
    }

    private void notAllowed(Span span, String what, String remedy) {
        context.report(Problem.ATTRIBUTE_NOT_ALLOWED, span, name, what, remedy);
    }
}
