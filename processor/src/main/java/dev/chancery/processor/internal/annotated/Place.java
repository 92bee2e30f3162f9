package dev.chancery.processor.internal.annotated;

import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Where the compiler shows a fault: an element, and perhaps one of its annotations and a value in that. */
record Place(
        Element element,
        @Nullable AnnotationMirror annotation,
        @Nullable AnnotationValue value) {
    static Place of(Element element) {
        return new Place(element, null, null);
    }

    void error(ProcessingEnvironment environment, String message) {
        if (annotation != null && !element.getAnnotationMirrors().contains(annotation)) {
            RepeatedAnnotations.error(environment, this, new Mark(element, annotation), message);
        } else {
            environment
                    .getMessager()
                    .printMessage(javax.tools.Diagnostic.Kind.ERROR, message, element, annotation, value);
        }
    }
}
