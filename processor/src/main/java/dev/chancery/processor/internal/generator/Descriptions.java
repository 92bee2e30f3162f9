package dev.chancery.processor.internal.generator;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.chancery.dsl.internal.model.CheckedModel;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.Domain;
import dev.chancery.dsl.internal.model.IndexSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the method that gives a model its comments and the names of its indices, for reports and workbooks. */
final class Descriptions {
    /** Far below what a constant of a class may hold. */
    private static final int LONGEST = 2000;

    /** A method holds 64 KB, and no report shows this many. */
    private static final int MOST = 400;

    private Descriptions() {}

    /** None if there is nothing to say. */
    static Optional<MethodSpec> method(CheckedModel model) {
        CodeBlock.Builder calls = CodeBlock.builder();
        if (!model.doc().isBlank()) {
            calls.addStatement("model.describe($S)", line(model.doc()));
        }
        model.declarations().stream()
                .filter(each -> !each.header().doc().isBlank())
                .limit(MOST)
                .forEach(each -> calls.addStatement(
                        "model.describe($S,$W$S)",
                        each.name(),
                        line(each.header().doc())));
        model.declarations().stream()
                .filter(each -> sets(each).stream().anyMatch(set -> !set.isEmpty()))
                .limit(MOST)
                .forEach(each -> calls.addStatement(
                        "model.describeIndices($S, $L)",
                        each.name(),
                        sets(each).stream().map(set -> CodeBlock.of("$S", set)).collect(CodeBlock.joining(", "))));
        return calls.isEmpty()
                ? Optional.empty()
                : Optional.of(MethodSpec.methodBuilder("describe")
                        .addModifiers(Modifier.PRIVATE)
                        .addCode(calls.build())
                        .build());
    }

    /** For what results show by index, the set of each index, with tuples taken apart. A range has no name. */
    private static List<String> sets(Declaration declaration) {
        Domain domain = declaration instanceof Declaration.Chance chance
                ? chance.domain()
                : declaration instanceof Declaration.Value value && value.type().variables()
                        ? value.domain()
                        : Domain.SCALAR;
        return Loops.sets(domain).stream()
                .flatMap(set -> set.components().isEmpty() ? Stream.of(set) : set.components().stream())
                .map(set -> set instanceof IndexSet.Named named
                        ? named.declaration().name()
                        : "")
                .toList();
    }

    private static String line(String comment) {
        String line = comment.strip().replaceAll("\\s+", " ");
        return line.length() <= LONGEST ? line : line.substring(0, LONGEST) + "...";
    }
}
