package dev.chancery.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class LayersTest {
    private static final String INTERNAL = "dev.chancery.internal.";
    private static final String BINDING = "dev.chancery.scip..";

    /** From the top down. A package belongs to the longest name that it starts with, and may use only the layers below. */
    private static final List<String> LAYERS = List.of(
            "facade",
            "output",
            "study",
            "solver",
            "solver.strategy",
            "solver.formulation",
            "solver.cuts",
            "solver.tighten",
            "solver.recourse",
            "solver.search",
            "solver.problem",
            "input",
            "model.verify",
            "model.weights",
            "model",
            "provenance",
            "naming",
            "concurrent",
            "numeric");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importPackages("dev.chancery")
            .that(JavaClass.Predicates.resideOutsideOfPackages(
                    "dev.chancery.architecture..",
                    "dev.chancery.cli..",
                    "dev.chancery.dsl..",
                    "dev.chancery.processor..",
                    "dev.chancery.xlsx.."));

    /** From 0 at the top; -1 for a package that is in no layer. */
    private static int layer(JavaClass type) {
        return LAYERS.stream()
                .filter(name -> (type.getPackageName() + ".").startsWith(INTERNAL + name + "."))
                .max(Comparator.comparingInt(String::length))
                .map(LAYERS::indexOf)
                .orElse(-1);
    }

    private static Stream<JavaClass> internals() {
        return CLASSES.stream().filter(type -> type.getName().startsWith(INTERNAL));
    }

    @Test
    void eachInternalClassIsInALayerAndUsesOnlyThoseBelow() {
        assertThat(internals()).hasSizeGreaterThan(200).allMatch(type -> layer(type) >= 0);
        assertThat(internals()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> layer(use.getTargetClass()) >= 0
                                && layer(use.getTargetClass()) < layer(use.getOriginClass()))
                        .map(use -> use.getDescription()))
                .isEmpty();
    }

    @Test
    void noInternalPackagesFormACycle() {
        slices().matching(INTERNAL + "(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void nothingInternalReachesUpToAModelOrAResult() {
        noClasses()
                .that()
                .resideInAPackage(INTERNAL + ".")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("dev\\.chancery\\.(Model|Result|Expression|Variable|Recourse|ChanceConstraint|Weights"
                        + "|data\\.(DataSource|ModelDefinition)|study\\.(Study|Plan|Holdout|Guarantee)|support\\..*)")
                .check(CLASSES);
    }

    @Test
    void theBindingKnowsNothingOfTheRest() {
        classes()
                .that()
                .resideInAPackage(BINDING)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(BINDING, "java..", "com.sun.jna..", "org.jspecify..", "")
                .check(CLASSES);
    }

    @Test
    void anInternalNameMeansOneThing() {
        assertThat(CLASSES.stream()
                        .filter(type ->
                                type.isTopLevelClass() && type.getPackageName().contains(".internal"))
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void whatOnlyGeneratedCodeCallsIsMarked() {
        classes()
                .that()
                .resideInAPackage("dev.chancery.support")
                .and()
                .arePublic()
                .and()
                .areTopLevelClasses()
                .and()
                .areNotAnnotations()
                .should()
                .beAnnotatedWith("dev.chancery.support.ForGeneratedCode")
                .check(CLASSES);
    }
}
