package dev.chancery.processor.internal.generator;

import com.palantir.javapoet.CodeBlock;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.Expr;
import dev.chancery.processor.internal.generator.Code.Precedence;
import java.util.List;
import java.util.stream.Stream;

/** Translates expressions: plain data into Java's own arithmetic, and the rest into calls on {@code Expression}. */
final class Expressions {
    private Expressions() {}

    static Code of(Body body, Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return literal(literal.value());
        } else if (expr instanceof Expr.Text text) {
            Limit.CHARACTERS.check(text.value().length(), text.span());
            return Code.primary(JavaType.TEXT, "$S", text.value());
        } else if (expr instanceof Expr.LocalRef index) {
            return body.use(index.local().name());
        } else if (expr instanceof Expr.Ref ref) {
            return entry(body, ref);
        } else if (expr instanceof Expr.Tuple tuple) {
            return Code.primary(JavaType.TUPLE, "$T.of($L)", List.class, Code.arguments(all(body, tuple.parts())));
        } else if (expr instanceof Expr.Part part) {
            return Loops.part(
                    of(body, part.tuple()),
                    part.position(),
                    JavaType.ofMembers(part.type().kind()));
        } else if (expr instanceof Expr.AsNumber number) {
            return asNumber(number, of(body, number.member()));
        } else if (expr instanceof Expr.Negate negate) {
            return negate.operand() instanceof Expr.Negate twice
                    ? of(body, twice.operand())
                    : negate(of(body, negate.operand()));
        } else if (expr instanceof Expr.Add add) {
            return Sums.of(body, add);
        } else if (expr instanceof Expr.Multiply product) {
            return Risks.isWeighted(product) ? Risks.weighted(body, product) : multiply(body, product);
        } else if (expr instanceof Expr.Divide quotient) {
            return divide(body, quotient);
        } else if (expr instanceof Expr.Power power) {
            return Functions.power(body, power);
        } else if (expr instanceof Expr.Square square) {
            return of(body, square.base()).call("squared");
        }
        return applied(body, expr);
    }

    /** The kinds of expression that are no arithmetic. */
    private static Code applied(Body body, Expr expr) {
        if (expr instanceof Expr.Ordered place) {
            return Functions.ordered(body, place);
        } else if (expr instanceof Expr.Spread spread) {
            return Functions.overScenarios(body, spread.root() ? "stdev" : "variance", spread.operand(), spread.type());
        } else if (expr instanceof Expr.Call call) {
            return Functions.call(body, call);
        } else if (expr instanceof Expr.Aggregate aggregate) {
            return aggregate.fold() == Expr.Fold.SUM ? Sums.of(body, aggregate) : Functions.extreme(body, aggregate);
        } else if (expr instanceof Expr.Size size) {
            return Code.primary(JavaType.INT, "$L.size()", Loops.set(body, size.set()));
        } else if (expr instanceof Expr.If choice) {
            return choice.condition().isRandom() ? Choices.of(body, choice) : choose(body, choice);
        } else if (expr instanceof Expr.Expect expect) {
            return Functions.overScenarios(body, "expect", expect.operand(), expect.type());
        } else if (expr instanceof Expr.Risk risk) {
            return Risks.measure(body, risk);
        } else if (expr instanceof Expr.Worst worst) {
            return Risks.worst(body, worst);
        }
        throw new IllegalArgumentException("No translation of " + expr.getClass());
    }

    static List<Code> all(Body body, List<Expr> expressions) {
        return expressions.stream().map(expr -> of(body, expr)).toList();
    }

    static Code asNumber(Expr.AsNumber number, Code member) {
        return Code.primary(JavaType.DOUBLE, "$L.number($L)", Body.site(number.span()), member);
    }

    private static Code literal(double value) {
        return value == (int) value
                ? Code.primary(JavaType.INT, "$L", Integer.toString((int) value))
                : Code.primary(JavaType.DOUBLE, "$L", Double.toString(value));
    }

    private static Code entry(Body body, Expr.Ref ref) {
        Object field = ref.target() instanceof Declaration.Weights
                ? body.use(ref.target().name())
                : body.members().read(ref.target());
        JavaType type = JavaType.of(ref.target());
        if (ref.indices().isEmpty()) {
            return Code.primary(type, "$L", field);
        }
        List<Expr> parts = ref.indices().stream()
                .flatMap(index -> index instanceof Expr.Tuple tuple ? tuple.parts().stream() : Stream.of(index))
                .toList();
        CodeBlock index = Code.arguments(all(body, parts));
        // A computed index is the likely one to leave its set, so it gets a place of its own. Any other fault is
        // reported at the declaration.
        Code entry = parts.stream().allMatch(Expressions::isAtom)
                ? Code.primary(type, "$L.get($L)", field, index)
                : Code.primary(type, "$L.get($L, $L)", Body.site(ref.span()), field, index);
        boolean boxed = entry.isPrimitive() && !Members.isNumbers(ref.target());
        return boxed ? Code.primary(type, "$L.$TValue()", entry, type.typeName()) : entry;
    }

    /** Whether an expression is a literal or a bare name, which cannot fail and needs no statement. */
    static boolean isAtom(Expr expr) {
        return expr instanceof Expr.Literal
                || expr instanceof Expr.Text
                || expr instanceof Expr.LocalRef
                || (expr instanceof Expr.Part part && isAtom(part.tuple()))
                || (expr instanceof Expr.Ref ref && ref.indices().isEmpty());
    }

    static Code negate(Code operand) {
        if (operand.isExpression()) {
            return operand.call("negate");
        }
        Code number = operand.isIntLiteral() ? operand : operand.as(JavaType.DOUBLE);
        return Code.of(number.type(), Precedence.PREFIX, "-$L", number.atLeast(Precedence.PRIMARY));
    }

    private static Code multiply(Body body, Expr.Multiply product) {
        Code left = of(body, product.left());
        Code right = of(body, product.right());
        if (product.left().type().variables() && product.right().type().variables()) {
            return Code.primary(
                    JavaType.EXPRESSION,
                    "$T.product($L, $L)",
                    Api.EXPRESSION,
                    left.as(JavaType.EXPRESSION),
                    right.as(JavaType.EXPRESSION));
        } else if (left.isExpression()) {
            return left.call("times", right);
        }
        return right.isExpression() ? right.call("times", left) : arithmetic(left, "*", right);
    }

    private static Code divide(Body body, Expr.Divide quotient) {
        Code left = of(body, quotient.left());
        Code right = of(body, quotient.right());
        if (!(quotient.right() instanceof Expr.Literal literal && literal.value() != 0)) {
            right = Code.primary(
                    JavaType.of(quotient.right().type()),
                    "$L.divisor($L)",
                    Body.site(quotient.right().span()),
                    right);
        }
        return left.isExpression() || right.isExpression()
                ? left.call("dividedBy", right)
                : arithmetic(left, "/", right);
    }

    /** Arithmetic on plain numbers, always in doubles: ints would overflow, and their division would round. */
    static Code arithmetic(Code left, String operator, Code right) {
        if (left.type() == JavaType.INT && right.type() == JavaType.INT) {
            return right.isIntLiteral()
                    ? arithmetic(left, operator, right.as(JavaType.DOUBLE))
                    : arithmetic(left.as(JavaType.DOUBLE), operator, right);
        }
        boolean sum = operator.equals("+") || operator.equals("-");
        Precedence own = sum ? Precedence.SUM : Precedence.PRODUCT;
        Precedence tighter = sum ? Precedence.PRODUCT : Precedence.PREFIX;
        return Code.of(JavaType.DOUBLE, own, "$L $L $L", left.atLeast(own), operator, right.atLeast(tighter));
    }

    /** Only the chosen branch may run, so a branch that needs statements turns the choice into an if statement. */
    private static Code choose(Body body, Expr.If choice) {
        JavaType type = JavaType.of(choice.type());
        Code condition = Conditions.of(body, choice.condition());
        Body then = body.inner();
        Body otherwise = body.inner();
        Code first = of(then, choice.then()).as(type);
        Code second = of(otherwise, choice.otherwise()).as(type);
        if (then.isEmpty() && otherwise.isEmpty() && (type != JavaType.MEMBER || first.type() == second.type())) {
            return Code.of(
                    type,
                    Precedence.CHOICE,
                    "$L$W? $L$W: $L",
                    condition.atLeast(Precedence.COMPARISON),
                    first.atLeast(Precedence.SUM),
                    second);
        }
        String chosen = body.temporary("chosen");
        body.statement("$T $L", type.typeName(), chosen);
        then.statement("$L = $L", chosen, first);
        otherwise.statement("$L = $L", chosen, second);
        body.branch(condition, then, otherwise);
        return Code.primary(type, "$L", chosen);
    }
}
