package dev.chancery.processor.internal.annotated;

import dev.chancery.dsl.internal.source.Span;
import dev.chancery.dsl.internal.syntax.Loops;
import dev.chancery.dsl.internal.syntax.Node;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;

/** What the parts of the front end share while they read one class. */
record Context(TypeElement model, JavaTypes types, Texts texts, Sets sets, IndexTypes indexTypes) {
    static Context of(ProcessingEnvironment environment, TypeElement model) {
        JavaTypes types = new JavaTypes(environment, model);
        Texts texts = new Texts(model);
        return new Context(model, types, texts, new Sets(types, texts, model), new IndexTypes());
    }

    /** The sets in an {@code @Over}, of which there must be one for each level. */
    List<Loops.Loop> over(Mark over, int levels, Object subject, List<String> needs) throws UnusableException {
        Optional<Loops> written = texts.read(over, "value", needs).dimensions();
        if (written.isEmpty()) {
            Span span = texts.word("@Over", "", over.place()).span();
            return Collections.nCopies(levels, new Loops.Loop(List.of(), new Node.Faulty(span)));
        }
        int given = written.get().loops().size();
        if (given != levels || written.get().where() != null) {
            String count = levels + (levels == 1 ? " set" : " sets");
            throw new UnusableException(Fault.LEVEL_COUNT, subject, count, given == levels ? "a condition" : given);
        }
        return written.get().loops();
    }
}
