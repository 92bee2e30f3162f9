package dev.chancery.processor.internal.generator;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.Kind;
import dev.chancery.dsl.internal.model.Type;

/** The Java types that the values of a model have. */
enum JavaType {
    /** A member of a set of whole numbers, or a literal. Arithmetic is never done in it, as it could overflow. */
    INT,
    DOUBLE,
    TEXT,
    MEMBER,
    TUPLE,
    /** Anything random or with variables. */
    EXPRESSION,
    /** Weights of which one is 1. */
    CORNER,
    BOOLEAN;

    TypeName typeName() {
        return switch (this) {
            case INT -> TypeName.INT;
            case DOUBLE -> TypeName.DOUBLE;
            case TEXT -> ClassName.get(String.class);
            case MEMBER -> ClassName.OBJECT;
            case TUPLE -> Api.listOf(ClassName.OBJECT);
            case EXPRESSION -> Api.EXPRESSION;
            case CORNER -> ParameterizedTypeName.get(Api.INDEXED, TypeName.DOUBLE.box());
            case BOOLEAN -> TypeName.BOOLEAN;
        };
    }

    /** The type of a set's members. */
    static JavaType ofMembers(Kind kind) {
        return switch (kind) {
            case REAL -> DOUBLE;
            case INTEGER -> INT;
            case TEXT -> TEXT;
            case MEMBER -> MEMBER;
            case TUPLE -> TUPLE;
        };
    }

    /** The type that can hold any value of an expression. */
    static JavaType of(Type type) {
        if (!type.isPlain()) {
            return EXPRESSION;
        }
        return type.kind().isNumber() ? DOUBLE : ofMembers(type.kind());
    }

    /** The type of one entry of a declaration. */
    static JavaType of(Declaration.Value value) {
        Type type = value.type();
        boolean member = value instanceof Declaration.Data && type.isPlain() && type.set() != null;
        return member ? ofMembers(type.kind()) : of(type);
    }
}
