package dev.chancery.processor.internal.generator;

import dev.chancery.dsl.internal.model.CheckedModel;
import dev.chancery.dsl.internal.model.Declaration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;

/**
 * The Java names of a model's declarations. A name is kept where Java allows, except that it starts in lower case
 * unless another declaration has that spelling; one that Java or the generated class needs gains an underscore.
 */
final class Names {
    /** The methods that a builder or a solution has besides those of the declarations. */
    private static final Set<String> METHODS = Set.of(
            "bound",
            "clone",
            "equals",
            "finalize",
            "frequency",
            "gap",
            "getClass",
            "hasSolution",
            "hashCode",
            "model",
            "notify",
            "notifyAll",
            "objective",
            "probability",
            "result",
            "solve",
            "status",
            "toString",
            "wait",
            "withSamples",
            "withSeed",
            "yield");

    /** The generated class's own variables, and the packages and classes that a variable of that name would hide. */
    private static final Set<String> VARIABLES = Set.of(
            "built",
            "data",
            "dev",
            "java",
            "model",
            "trace",
            "Assumption",
            "Branches",
            "DataSource",
            "Declaration",
            "Distribution",
            "Double",
            "Expression",
            "IndexSet",
            "Indexed",
            "List",
            "Math",
            "Name",
            "RandomBounds",
            "Rounding",
            "SolveOptions");

    private final Set<String> variables = new HashSet<>(VARIABLES);
    private final Map<String, String> methods;
    private final Map<String, String> fields;

    Names(CheckedModel model) {
        List<String> names =
                model.declarations().stream().map(Declaration::name).toList();
        this.methods = allocate(names, METHODS);
        variables.add(ofClass(model.name()));
        this.fields = allocate(names, variables);
        variables.addAll(fields.values());
    }

    /** The name of the builder's or the solution's method. */
    String method(Declaration declaration) {
        return Objects.requireNonNull(methods.get(declaration.name()));
    }

    /** The name of a further method about a declaration, which gives way to those of the declarations. */
    String method(Declaration declaration, String suffix) {
        return spare(method(declaration) + suffix);
    }

    /** The name of a method that gives way to those of the declarations, so that no getter or setter is ever renamed. */
    String spare(String wish) {
        String name = wish;
        while (methods.containsValue(name)) {
            name += "_";
        }
        return name;
    }

    String field(Declaration declaration) {
        return Objects.requireNonNull(fields.get(declaration.name()));
    }

    /** Whether a local variable of this name would be illegal or hide something. */
    boolean isTaken(String local) {
        return SourceVersion.isKeyword(local) || variables.contains(local);
    }

    /** {@code lot-sizing} becomes {@code LotSizing}. */
    static String ofClass(String modelName) {
        String name = Arrays.stream(modelName.split("[^\\p{L}\\p{Nd}]+"))
                .map(Names::capitalised)
                .collect(Collectors.joining());
        if (name.equals("Data") || name.equals("Solution")) {
            return name + "Model"; // A class cannot share the name of one nested in it.
        }
        return SourceVersion.isName(name) ? name : "Model" + name;
    }

    static String capitalised(String name) {
        return name.isEmpty() ? name : withFirst(Character.toUpperCase(name.codePointAt(0)), name);
    }

    /** {@code plants.cost}, a member of a Java class, becomes {@code plantsCost}. */
    static String undotted(String name) {
        int dot = name.indexOf('.');
        return dot < 0 ? name : name.substring(0, dot) + capitalised(name.substring(dot + 1));
    }

    static String decapitalised(String name) {
        return withFirst(Character.toLowerCase(name.codePointAt(0)), name);
    }

    /** The name itself if it is free, or else with the first number from 2 that makes it so. */
    static String numbered(String name, Predicate<String> taken) {
        String candidate = name;
        for (int number = 2; taken.test(candidate); number++) {
            candidate = name + number;
        }
        return candidate;
    }

    private static String withFirst(int codePoint, String name) {
        return Character.toString(codePoint) + name.substring(name.offsetByCodePoints(0, 1));
    }

    private static Map<String, String> allocate(List<String> names, Set<String> reserved) {
        Set<String> declared = Set.copyOf(names);
        Set<String> taken = new HashSet<>(reserved);
        Map<String, String> allocated = new HashMap<>();
        for (String name : names) {
            String candidate = undotted(declared.contains(decapitalised(name)) ? name : decapitalised(name));
            while (SourceVersion.isKeyword(candidate)
                    || (!candidate.equals(name) && declared.contains(candidate))
                    || !taken.add(candidate)) {
                candidate += "_";
            }
            allocated.put(name, candidate);
        }
        return allocated;
    }
}
