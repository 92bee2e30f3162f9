package dev.chancery.processor.internal.generator;

import com.palantir.javapoet.CodeBlock;
import java.util.Arrays;
import java.util.List;

/** A Java expression, with what it takes to put it into a larger one. */
record Code(CodeBlock text, JavaType type, Precedence precedence) {
    /** How tightly the outermost operator binds, loosest first. */
    enum Precedence {
        CHOICE,
        LOGIC,
        COMPARISON,
        SUM,
        PRODUCT,
        PREFIX,
        PRIMARY
    }

    /** A name, a literal or a call. */
    static Code primary(JavaType type, String format, Object... arguments) {
        return of(type, Precedence.PRIMARY, format, arguments);
    }

    /** The format is JavaPoet's; a {@code Code} among the arguments stands for its text. */
    static Code of(JavaType type, Precedence precedence, String format, Object... arguments) {
        return new Code(block(format, arguments), type, precedence);
    }

    static CodeBlock block(String format, Object... arguments) {
        Object[] texts = arguments.clone();
        Arrays.setAll(texts, i -> arguments[i] instanceof Code code ? code.text : arguments[i]);
        return CodeBlock.of(format, texts);
    }

    static CodeBlock arguments(List<Code> arguments) {
        return arguments.stream().map(Code::text).collect(CodeBlock.joining(arguments.size() > 4 ? ",$W" : ", "));
    }

    /** This as an operand, in parentheses unless it binds at least as tightly as needed. */
    Code atLeast(Precedence needed) {
        return precedence.compareTo(needed) >= 0 ? this : primary(type, "($L)", text);
    }

    /** A call of one of {@code Expression}'s methods on this. */
    Code call(String method, Code... arguments) {
        return primary(
                JavaType.EXPRESSION,
                "$L$Z.$L($L)",
                as(JavaType.EXPRESSION).atLeast(Precedence.PRIMARY),
                method,
                arguments(List.of(arguments)));
    }

    boolean isExpression() {
        return type == JavaType.EXPRESSION;
    }

    boolean isPrimitive() {
        return type == JavaType.INT || type == JavaType.DOUBLE;
    }

    boolean isIntLiteral() {
        return type == JavaType.INT && text.toString().matches("-?\\d+");
    }

    /** This, converted to a type that the checker has found it to fit. */
    Code as(JavaType wanted) {
        if (wanted == type) {
            return this;
        }
        if (wanted == JavaType.EXPRESSION) {
            return primary(wanted, "$T.constant($L)", Api.EXPRESSION, text);
        }
        if (wanted != JavaType.DOUBLE) {
            return this;
        }
        if (isExpression()) {
            return primary(wanted, "$L.value()", atLeast(Precedence.PRIMARY));
        }
        return isIntLiteral()
                ? of(wanted, precedence, "$L.0", text)
                : of(wanted, Precedence.PREFIX, "(double) $L", atLeast(Precedence.PRIMARY));
    }
}
