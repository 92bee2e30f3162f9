package dev.chancery.processor.internal.generator;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;

/** The user's type for the members of a set. Within the model a constant is its name, and a long may be an int. */
public record MemberType(TypeName type, boolean isEnum) {
    CodeBlock toModel(CodeBlock member) {
        return isEnum ? CodeBlock.of("$L.name()", member) : member;
    }

    CodeBlock fromModel(CodeBlock member) {
        if (isEnum) {
            return CodeBlock.of("$T.valueOf($T.class, $T.valueOf($L))", Enum.class, type, String.class, member);
        }
        return type.isPrimitive()
                ? CodeBlock.of("(($T) $L).$TValue()", Number.class, member, type)
                : CodeBlock.of("($T) $L", type, member);
    }
}
