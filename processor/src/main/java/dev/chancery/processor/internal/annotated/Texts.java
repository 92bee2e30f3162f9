package dev.chancery.processor.internal.annotated;

import dev.chancery.dsl.internal.diagnostic.Diagnostic;
import dev.chancery.dsl.internal.diagnostic.Diagnostics;
import dev.chancery.dsl.internal.model.Header;
import dev.chancery.dsl.internal.reader.SyntaxReader;
import dev.chancery.dsl.internal.source.Source;
import dev.chancery.dsl.internal.source.Span;
import dev.chancery.dsl.internal.syntax.Node;
import dev.chancery.dsl.internal.syntax.Word;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/** The pieces of model text of one class, each with the place that it comes from, and the faults found in them. */
final class Texts {
    record Report(Place place, String message) {}

    final Diagnostics diagnostics = new Diagnostics();
    private final TypeElement model;
    private final Map<Source, Place> places = new HashMap<>();
    private final Set<Source> written = new HashSet<>();
    private final Set<Report> reports = new LinkedHashSet<>();

    Texts(TypeElement model) {
        this.model = model;
    }

    /** Reads an attribute, and notes the names in it. */
    SyntaxReader read(Mark mark, String attribute, Collection<String> needs) {
        Span span = span(mark.label(attribute), mark.text(attribute), mark.place(attribute));
        written.add(span.source());
        SyntaxReader reader = new SyntaxReader(span.source(), diagnostics);
        reader.names().forEach(name -> needs.add(name.text()));
        return reader;
    }

    /** A word that nobody wrote. The generator tells the sets of a declaration apart by their labels. */
    Word word(String label, String text, Place place) {
        return new Word(text, span(label, text, place));
    }

    Node reference(String label, String name, Place place) {
        Word word = word(label, name, place);
        return new Node.Reference(word, List.of(), word.span());
    }

    Header header(String label, String name, Place place) {
        return new Header(name, "", span(label, name, place));
    }

    Place placeOf(Span span) {
        return places.getOrDefault(span.source(), Place.of(model));
    }

    void report(Place place, Fault fault, Object... details) {
        reports.add(new Report(place, fault.message(details)));
    }

    /** Adds a fault of the checker. The compiler names the file and line, and says "error" itself. */
    void report(Diagnostic fault) {
        String message = written.contains(fault.span().source())
                ? fault.render().substring((fault.span().location() + ": error: ").length())
                : fault.message() + ". " + fault.remedy();
        reports.add(new Report(placeOf(fault.span()), message));
    }

    List<Report> reports() {
        return List.copyOf(reports);
    }

    private Span span(String label, String text, Place place) {
        Source source = new Source(model.getSimpleName() + " " + label, text);
        places.put(source, place);
        return source.whole();
    }
}
