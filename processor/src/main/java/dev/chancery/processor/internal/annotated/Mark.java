package dev.chancery.processor.internal.annotated;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** One of Chancery's annotations on an element. It is read by name, as the processor does not depend on the runtime. */
record Mark(Element element, AnnotationMirror mirror) {
    static final String PACKAGE = "dev.chancery.annotation.";

    /** The annotations of one type, in order, whether or not they are repeated. */
    static List<Mark> all(Element element, String type) {
        List<Mark> marks = new ArrayList<>();
        for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
            Mark mark = new Mark(element, mirror);
            String name = ((TypeElement) mirror.getAnnotationType().asElement())
                    .getQualifiedName()
                    .toString();
            if (name.equals(PACKAGE + type)) {
                marks.add(mark);
            } else if (name.equals(PACKAGE + type + ".All")
                    && mark.value("value").map(AnnotationValue::getValue).orElse("") instanceof List<?> repeated) {
                for (Object each : repeated) {
                    if (((AnnotationValue) each).getValue() instanceof AnnotationMirror inner) {
                        marks.add(new Mark(element, inner));
                    }
                }
            }
        }
        return marks;
    }

    static Optional<Mark> on(Element element, String type) {
        return all(element, type).stream().findFirst();
    }

    /** The text of an attribute; empty unless it is written. */
    String text(String attribute) {
        return value(attribute).map(value -> String.valueOf(value.getValue())).orElse("");
    }

    boolean has(String attribute) {
        return !text(attribute).isBlank();
    }

    Place place(String attribute) {
        return new Place(element, mirror, value(attribute).orElse(null));
    }

    Place place() {
        return new Place(element, mirror, null);
    }

    /** What messages call an attribute, such as {@code @Chance(supply).atLeast}. */
    String label(String attribute) {
        String subject = element instanceof TypeElement
                ? text("name")
                : element.getSimpleName().toString();
        return "@" + mirror.getAnnotationType().asElement().getSimpleName()
                + (subject.isEmpty() ? "" : "(" + subject + ")")
                + (attribute.equals("value") ? "" : "." + attribute);
    }

    private Optional<AnnotationValue> value(String attribute) {
        return mirror.getElementValues().entrySet().stream()
                .filter(entry -> entry.getKey().getSimpleName().contentEquals(attribute))
                .<AnnotationValue>map(Map.Entry::getValue)
                .findFirst();
    }
}
