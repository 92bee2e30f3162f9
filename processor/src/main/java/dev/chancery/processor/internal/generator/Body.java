package dev.chancery.processor.internal.generator;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.source.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A block of statements being written, and the index names in scope. Translating an expression adds the statements that
 * it needs, such as the loop of a sum, and returns the code of its value.
 */
final class Body {
    /**
     * How many characters of a model go into one method. A character makes some ten bytes of bytecode at most, and a
     * method holds 64 KB.
     */
    private static final int METHOD_SIZE = 2000;

    private final Members members;
    private final Declaration declaration;
    private final @Nullable Body outer;
    private final CodeBlock.Builder statements = CodeBlock.builder();
    private final Map<String, Code> indices = new HashMap<>();
    private final Set<String> declared = new HashSet<>();
    private final Map<String, Code> used = new LinkedHashMap<>();
    // Both are shared by a whole declaration: an index name may be used again by a later loop, a temporary may not.
    private final Set<String> temporaries;
    private final Set<String> indexNames;

    private boolean inBranch;

    Body(Members members, Declaration declaration) {
        this.members = members;
        this.declaration = declaration;
        this.outer = null;
        this.temporaries = new HashSet<>();
        this.indexNames = new HashSet<>();
    }

    private Body(Body outer) {
        this.members = outer.members;
        this.declaration = outer.declaration;
        this.outer = outer;
        this.temporaries = outer.temporaries;
        this.indexNames = outer.indexNames;
        this.inBranch = outer.inBranch;
    }

    /** A block within this one. Its statements go nowhere until they are added. */
    Body inner() {
        return new Body(this);
    }

    /** A block that is worked out for some scenarios only, or again for all. */
    Body inner(boolean isBranch) {
        Body inner = inner();
        inner.inBranch = isBranch;
        return inner;
    }

    boolean isInBranch() {
        return inBranch;
    }

    Members members() {
        return members;
    }

    Declaration declaration() {
        return declaration;
    }

    void statement(String format, Object... arguments) {
        statements.addStatement(Code.block(format, arguments));
    }

    void add(Body inner) {
        statements.add(inner.code());
    }

    /** Adds {@code header { inner }}. */
    void block(Body inner, String header, Object... arguments) {
        statements
                .beginControlFlow("$L", Code.block(header, arguments))
                .add(inner.code())
                .endControlFlow();
    }

    void branch(Code condition, Body then, Body otherwise) {
        statements.beginControlFlow("if ($L)", condition.text()).add(then.code());
        statements.nextControlFlow("else").add(otherwise.code()).endControlFlow();
    }

    boolean isEmpty() {
        return statements.isEmpty();
    }

    CodeBlock code() {
        return statements.build();
    }

    /** A new name for a local variable. */
    String temporary(String wish) {
        String name = Names.numbered(wish, n -> isTaken(n) || indexNames.contains(n));
        temporaries.add(name);
        return name;
    }

    /** Brings an index name into scope, under the Java name that is wished for or one like it. */
    Code declare(String name, String wish, JavaType type) {
        Limit.INDICES.check(indicesInScope() + 1, declaration.header().span());
        String java = Names.numbered(wish, n -> isTaken(n) || isInScope(n));
        Code code = Code.primary(type, "$L", java);
        indexNames.add(java);
        declared.add(java);
        indices.put(name, code);
        return code;
    }

    /** The value of an index name. */
    Code use(String name) {
        Code code = indices.get(name);
        if (code == null) {
            code = Objects.requireNonNull(outer, name).use(name);
        }
        used.put(name, code);
        return code;
    }

    boolean uses(String name) {
        return used.containsKey(name);
    }

    /** The checked operations for a place in the model. */
    static CodeBlock site(Span span) {
        return CodeBlock.of("trace.at($S)", span.location());
    }

    /** Writes items that each add to a collector: here if they are few, or else spread over methods of their own. */
    <T> void spread(List<T> items, ToIntFunction<T> size, ParameterSpec collector, BiConsumer<Body, T> writer) {
        if (items.size() == 1 || items.stream().mapToInt(size).sum() <= METHOD_SIZE) {
            items.forEach(item -> writer.accept(this, item));
            return;
        }
        int next = 0;
        while (next < items.size()) {
            Body part = inner();
            for (int filled = 0; next < items.size() && filled < METHOD_SIZE; next++) {
                writer.accept(part, items.get(next));
                filled += size.applyAsInt(items.get(next));
            }
            MethodSpec.Builder method = members.method("addPartOf", declaration).addParameter(collector);
            CodeBlock.Builder arguments = CodeBlock.builder().add("$N", collector);
            for (Code index : part.used.values()) {
                method.addParameter(index.type().typeName(), index.text().toString());
                arguments.add(", $L", index.text());
            }
            statement("$L($L)", members.add(method.addCode(part.code())), arguments.build());
        }
    }

    private boolean isTaken(String name) {
        return members.names().isTaken(name) || temporaries.contains(name);
    }

    private int indicesInScope() {
        return indices.size() + (outer == null ? 0 : outer.indicesInScope());
    }

    private boolean isInScope(String java) {
        return declared.contains(java) || (outer != null && outer.isInScope(java));
    }
}
