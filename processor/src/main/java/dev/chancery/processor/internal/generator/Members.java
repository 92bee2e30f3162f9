package dev.chancery.processor.internal.generator;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.Domain;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** The private members of the generated class, as they are written. */
final class Members {
    private final Names names;
    private final Set<String> read = new HashSet<>();
    private final Set<String> methodNames = new HashSet<>();
    private final List<MethodSpec> methods = new ArrayList<>();
    private final Set<String> plain = new HashSet<>();
    private final Set<String> risky = new HashSet<>();
    private boolean modelNeeded;
    private boolean onlyPlain = true;

    Members(Names names) {
        this.names = names;
    }

    Names names() {
        return names;
    }

    /** The field of a declaration. Only those that something reads are generated. */
    String read(Declaration declaration) {
        read.add(declaration.name());
        onlyPlain &= plain.contains(declaration.name());
        return names.field(declaration);
    }

    boolean isRead(Declaration declaration) {
        return read.contains(declaration.name());
    }

    /** The field of the {@code Model}, which is created just before the first declaration that asks for it. */
    String model() {
        modelNeeded = true;
        onlyPlain = false;
        return "model";
    }

    /** Whether the code since the last call has used neither the model nor anything that depends on the scenarios. */
    boolean takePlainness() {
        boolean was = onlyPlain;
        onlyPlain = true;
        return was;
    }

    void markPlain(Declaration declaration) {
        plain.add(declaration.name());
    }

    /** Notes that a risk measure of the decisions is written in a declaration. */
    void markRisky(Declaration declaration) {
        risky.add(declaration.name());
    }

    boolean isRisky(Declaration declaration) {
        return risky.contains(declaration.name());
    }

    boolean isModelNeeded() {
        return modelNeeded;
    }

    /** Starts a private method, such as {@code bindCost}, whose name no other has. */
    MethodSpec.Builder method(String verb, Declaration declaration) {
        String name =
                Names.numbered(verb + Names.capitalised(Names.undotted(declaration.name())), methodNames::contains);
        methodNames.add(name);
        return MethodSpec.methodBuilder(name).addModifiers(Modifier.PRIVATE);
    }

    /** Adds a finished method and returns its name. */
    String add(MethodSpec.Builder method) {
        MethodSpec finished = method.build();
        methods.add(finished);
        return finished.name();
    }

    List<MethodSpec> methods() {
        return List.copyOf(methods);
    }

    /** The type of the field that holds a set, a value or a chance constraint. */
    static TypeName fieldType(Declaration declaration) {
        if (declaration instanceof Declaration.SetDecl set) {
            return ParameterizedTypeName.get(
                    Api.INDEX_SET, JavaType.ofMembers(set.kind()).typeName().box());
        }
        if (declaration instanceof Declaration.Chance chance) {
            return table(chance.domain(), Api.CHANCE_CONSTRAINT);
        }
        if (declaration instanceof Declaration.Weights) {
            return Api.CRITERIA;
        }
        Declaration.Value value = (Declaration.Value) declaration;
        if (isNumbers(value)) {
            return Api.NUMBERS;
        }
        return table(
                value.domain(),
                value instanceof Declaration.Variable variable
                        ? (variable.recourse() ? Api.RECOURSE : Api.VARIABLE)
                        : JavaType.of(value).typeName());
    }

    /** Whether the values are kept unboxed, in a {@code Numbers}. */
    static boolean isNumbers(Declaration.Value value) {
        return value instanceof Declaration.Data
                && !value.domain().bindings().isEmpty()
                && JavaType.of(value) == JavaType.DOUBLE;
    }

    private static TypeName table(Domain domain, TypeName entry) {
        return domain.bindings().isEmpty() ? entry : ParameterizedTypeName.get(Api.INDEXED, entry.box());
    }
}
