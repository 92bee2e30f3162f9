package dev.chancery.processor.internal.annotated;

import dev.chancery.dsl.internal.model.Header;
import dev.chancery.dsl.internal.reader.SyntaxReader;
import dev.chancery.dsl.internal.syntax.Loops;
import dev.chancery.dsl.internal.syntax.Statement;
import dev.chancery.dsl.internal.syntax.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;

/**
 * Turns the annotations on the model's class and its supertypes into the declarations that a .ccp file would have. A
 * subtype's declaration replaces one of the same name, and its objective any other.
 */
final class WrittenDeclarations {
    /** The annotations that hold declarations. */
    static final List<String> ANNOTATIONS = List.of("Declare", "Let", "Minimize", "Maximize", "Constraint", "Chance");

    private static final Pattern NAME = Pattern.compile("[_\\p{L}][_\\p{L}\\p{Mn}\\p{Mc}\\p{Nd}]*");

    private final Texts texts;
    private final List<Unit> units = new ArrayList<>();
    private final Set<List<String>> unnamedRows = new HashSet<>();
    private int constraints;

    private WrittenDeclarations(Texts texts) {
        this.texts = texts;
    }

    static List<Unit> of(TypeElement model, Texts texts) {
        WrittenDeclarations written = new WrittenDeclarations(texts);
        List<Unit> kept = new ArrayList<>();
        Map<String, TypeElement> declaredBy = new HashMap<>();
        for (TypeElement type : Lineage.of(model)) {
            for (Unit unit : written.unitsOf(type, !type.equals(model))) {
                TypeElement first = declaredBy.computeIfAbsent(
                        unit.statement() instanceof Statement.Objective ? "" : unit.name(), unused -> type);
                // Where neither type extends the other, both stay, and the checker reports the clash.
                if (first.equals(type) || !Lineage.of(first).contains(type)) {
                    kept.add(unit);
                }
            }
        }
        return kept;
    }

    private List<Unit> unitsOf(TypeElement type, boolean inherited) {
        units.clear();
        for (String annotation : ANNOTATIONS) {
            for (Mark mark : Mark.all(type, annotation)) {
                boolean repeated = annotation.equals("Constraint")
                        && !mark.has("name")
                        && !unnamedRows.add(List.of(mark.text("value"), mark.text("each")));
                if (annotation.equals("Declare")) {
                    addAll(mark);
                } else if (!(repeated && inherited)) {
                    add(annotation, mark);
                }
            }
        }
        return List.copyOf(units);
    }

    /** Each declaration needs the names from its own up to the next one's. */
    private void addAll(Mark mark) {
        SyntaxReader reader = texts.read(mark, "value", new ArrayList<>());
        List<Statement> statements = reader.declarations();
        List<Word> names = reader.names();
        for (int i = 0; i < statements.size(); i++) {
            int from = statements.get(i).header().span().end();
            int to = i + 1 < statements.size()
                    ? statements.get(i + 1).header().span().start()
                    : Integer.MAX_VALUE;
            List<String> needs = names.stream()
                    .filter(name -> name.span().start() >= from && name.span().start() < to)
                    .map(Word::text)
                    .collect(Collectors.toCollection(ArrayList::new));
            if (i + 1 < statements.size() && !needs.isEmpty()) {
                needs.remove(needs.size() - 1); // The word that opens the next declaration.
            }
            units.add(new Unit(statements.get(i), needs));
        }
    }

    private void add(String annotation, Mark mark) {
        String fallback = switch (annotation) {
            case "Constraint" -> "constraint" + ++constraints;
            case "Minimize", "Maximize" -> "objectiveValue";
            default -> "";
        };
        String name = mark.has("name") ? mark.text("name") : fallback;
        if (!NAME.matcher(name).matches()) {
            texts.report(mark.place("name"), Fault.BAD_NAME, name);
        }
        Header header = texts.header(mark.label("value"), name, mark.place("name"));
        List<String> needs = new ArrayList<>();
        Loops each =
                mark.has("each") ? texts.read(mark, "each", needs).dimensions().orElse(null) : Loops.NONE;
        if (each == null) {
            units.add(new Unit(new Statement.Faulty(header), List.of()));
            return;
        }
        SyntaxReader value = texts.read(mark, "value", needs);
        Statement statement = switch (annotation) {
            case "Let" -> new Statement.Let(header, each, value.expression());
            case "Constraint" -> new Statement.Constraint(header, each, value.rows());
            case "Chance" ->
                new Statement.Chance(
                        header,
                        each,
                        value.rows(),
                        new Word(">=", header.span()),
                        texts.read(mark, "atLeast", needs).expression(),
                        mark.has("under") && !mark.text("under").isBlank()
                                ? texts.word(
                                        mark.label("under"), mark.text("under").strip(), mark.place("under"))
                                : null,
                        mark.has("otherwise") ? recovery(mark, needs) : null);
            default -> new Statement.Objective(header, annotation.equals("Maximize"), value.goal());
        };
        units.add(new Unit(statement, needs));
    }

    private Statement.Recovery recovery(Mark mark, List<String> needs) {
        Word word = texts.word(mark.label("otherwise"), "otherwise", mark.place("otherwise"));
        return new Statement.Recovery(texts.read(mark, "otherwise", needs).rows(), word.span());
    }
}
