package dev.chancery.processor.internal.annotated;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.Diagnostic;

/**
 * Shows a fault on an annotation that is repeated. javac's {@code Messager} cannot find one, and points at the class.
 * The syntax trees serve only this, so generated code never depends on them.
 */
final class RepeatedAnnotations {
    private RepeatedAnnotations() {}

    static void error(ProcessingEnvironment environment, Place place, Mark mark, String message) {
        boolean javac = environment.getClass().getName().startsWith("com.sun.tools.javac.");
        if (!javac || !Javac.error(environment, place, mark, message)) {
            environment
                    .getMessager()
                    .printMessage(
                            Diagnostic.Kind.ERROR,
                            "in " + mark.label("value") + ": " + message,
                            place.element(),
                            place.annotation(),
                            place.value());
        }
    }

    /** A class of its own, which is loaded only under javac itself: Gradle and Eclipse offer no trees. */
    private static final class Javac {
        static boolean error(ProcessingEnvironment environment, Place place, Mark mark, String message) {
            Trees trees = Trees.instance(environment);
            TreePath path = trees.getPath(place.element());
            if (path == null || !(path.getLeaf() instanceof ClassTree type)) {
                return false;
            }
            String name = mark.mirror()
                    .getAnnotationType()
                    .asElement()
                    .getSimpleName()
                    .toString();
            List<? extends AnnotationTree> written = type.getModifiers().getAnnotations().stream()
                    .filter(tree -> ("." + tree.getAnnotationType()).endsWith("." + name))
                    .toList();
            List<Mark> marks = Mark.all(place.element(), name);
            if (written.size() != marks.size()) {
                return false;
            }
            AnnotationTree annotation = written.get(marks.indexOf(mark));
            Tree at = annotation;
            for (Tree argument : annotation.getArguments()) {
                if (argument instanceof AssignmentTree pair
                        && mark.place(pair.getVariable().toString()).equals(place)) {
                    at = pair.getExpression();
                }
            }
            trees.printMessage(Diagnostic.Kind.ERROR, message, at, path.getCompilationUnit());
            return true;
        }
    }
}
