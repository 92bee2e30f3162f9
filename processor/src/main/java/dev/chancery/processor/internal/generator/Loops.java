package dev.chancery.processor.internal.generator;

import com.palantir.javapoet.CodeBlock;
import dev.chancery.dsl.internal.model.Binding;
import dev.chancery.dsl.internal.model.Condition;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.Domain;
import dev.chancery.dsl.internal.model.IndexSet;
import dev.chancery.dsl.internal.model.Local;
import dev.chancery.dsl.internal.source.Span;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes sets, and the loops over a domain. */
final class Loops {
    private Loops() {}

    static Code set(Body body, IndexSet set) {
        if (set instanceof IndexSet.Named named) {
            return Code.primary(JavaType.MEMBER, "$L", body.members().read(named.declaration()));
        }
        return range(body, nameOf(set), (IndexSet.Range) set);
    }

    static Code range(Body body, String name, IndexSet.Range range) {
        Code from = Expressions.of(body, range.from());
        Code to = Expressions.of(body, range.to());
        return Code.primary(JavaType.MEMBER, "$T.range($S, $L, $L)", Api.INDEX_SET, name, from, to);
    }

    /** What messages call a set. */
    static String nameOf(IndexSet set) {
        return set instanceof IndexSet.Named named
                ? named.declaration().name()
                : set.span().quote();
    }

    /** The call's arguments that name a table and its sets: {@code "flow", arcs, periods}. */
    static CodeBlock nameAndSets(Body body, String name, List<IndexSet> sets) {
        CodeBlock.Builder arguments = CodeBlock.builder().add("$S", name);
        sets.forEach(set -> arguments.add(", $L", set(body, set).text()));
        return arguments.build();
    }

    static List<IndexSet> sets(Domain domain) {
        return domain.bindings().stream().map(Binding::set).toList();
    }

    /** Writes the loops of a sum or a {@code forall} around what the writer adds. */
    static void over(Body body, Domain domain, Consumer<Body> writer) {
        nest(body, domain.bindings(), inner -> filter(inner, domain.where(), writer));
    }

    /**
     * One entry of a declaration.
     *
     * @param name its name, as the model API takes it
     * @param index its index, as the arguments of a call
     */
    record Entry(Body body, CodeBlock name, CodeBlock index) {}

    /** Writes the loops of a declaration. The trace learns of each entry before the filter, which can fail too. */
    static void overEntries(Body body, Declaration declaration, Domain domain, Consumer<Entry> writer) {
        nest(body, domain.bindings(), inner -> {
            CodeBlock index = Code.arguments(domain.bindings().stream()
                    .map(binding -> inner.use(key(binding)))
                    .toList());
            CodeBlock name = index.isEmpty()
                    ? CodeBlock.of("$S", declaration.name())
                    : CodeBlock.of("$L", inner.temporary("name"));
            if (!index.isEmpty()
                    && declaration instanceof Declaration.Let let
                    && !let.type().variables()) {
                inner.statement("trace.entry($L)", index);
            } else if (!index.isEmpty()) {
                inner.statement("$T $L = trace.entry($L)", Api.NAME, name, index);
            }
            filter(inner, domain.where(), kept -> writer.accept(new Entry(kept, name, index)));
        });
    }

    private static void nest(Body body, List<Binding> bindings, Consumer<Body> writer) {
        if (bindings.isEmpty()) {
            writer.accept(body);
            return;
        }
        Binding binding = bindings.get(0);
        Code set = set(body, binding.set());
        Body loop = body.inner();
        Code member = bind(loop, binding, inner -> nest(inner, bindings.subList(1, bindings.size()), writer));
        Object name = loop.uses(key(binding)) ? member : body.temporary("unused");
        body.block(loop, "for ($T $L : trace.over($L))", member.type().typeName(), name, set);
    }

    private static void filter(Body body, @Nullable Condition where, Consumer<Body> writer) {
        if (where == null) {
            writer.accept(body);
            return;
        }
        Code condition = Conditions.of(body, where);
        Body kept = body.inner();
        writer.accept(kept);
        body.block(kept, "if ($L)", condition);
    }

    /**
     * Brings a binding's names into scope for the writer, and takes a tuple apart as far as it is used.
     *
     * @return the variable of the whole member, which the caller declares if the body uses {@link #key}
     */
    static Code bind(Body body, Binding binding, Consumer<Body> writer) {
        Code member = body.declare(
                key(binding), wish(binding), JavaType.ofMembers(binding.set().kind()));
        List<Local> parts = binding.names().size() > 1 ? binding.names() : List.of();
        for (Local part : parts) {
            body.declare(
                    part.name(), part.name(), JavaType.ofMembers(part.type().kind()));
        }
        Body rest = body.inner();
        writer.accept(rest);
        for (int position = 0; position < parts.size(); position++) {
            if (body.uses(parts.get(position).name())) {
                Code part = body.use(parts.get(position).name());
                body.statement(
                        "$T $L = $L",
                        part.type().typeName(),
                        part,
                        part(body.use(key(binding)), position, part.type()));
            }
        }
        body.add(rest);
        return member;
    }

    static Code part(Code tuple, int position, JavaType type) {
        Code part = Code.primary(JavaType.MEMBER, "$L.get($L)", tuple.atLeast(Code.Precedence.PRIMARY), position);
        return type == JavaType.MEMBER ? part : Code.of(type, Code.Precedence.PREFIX, "($T) $L", type.typeName(), part);
    }

    /** What a body calls the whole member of a binding: its name, or something that no name can be. */
    static String key(Binding binding) {
        Span span = binding.set().span();
        return binding.names().size() == 1 ? binding.names().get(0).name() : span.location() + " " + span.start();
    }

    /** The Java name to aim for: the model's own, or else the set's initial. */
    static String wish(Binding binding) {
        if (binding.names().size() == 1) {
            String name = binding.names().get(0).name();
            return name.contains(" ") ? "each" : name;
        }
        if (binding.names().size() > 1) {
            return "tuple";
        }
        int initial = nameOf(binding.set()).codePointAt(0);
        return Character.isLetter(initial) ? Character.toString(Character.toLowerCase(initial)) : "i";
    }
}
