package dev.chancery.dsl.internal.check;

import dev.chancery.dsl.internal.diagnostic.Diagnostics;
import dev.chancery.dsl.internal.diagnostic.Problem;
import dev.chancery.dsl.internal.diagnostic.Spelling;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.Header;
import dev.chancery.dsl.internal.model.Local;
import dev.chancery.dsl.internal.model.Type;
import dev.chancery.dsl.internal.source.Span;
import dev.chancery.dsl.internal.syntax.Statement;
import dev.chancery.dsl.internal.syntax.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names that can be used at the point being checked. */
final class Scope {
    /** What a name stands for: a declaration, an index name, or neither if its declaration is faulty. */
    record Symbol(
            Span span,
            @Nullable Declaration declaration,
            @Nullable Local local) {}

    private final Diagnostics diagnostics;
    private final Map<String, Span> everyDeclared = new HashMap<>();
    private final Map<String, Symbol> globals = new LinkedHashMap<>();
    private final Map<String, Symbol> locals = new LinkedHashMap<>();
    private final List<String> localOrder = new ArrayList<>();
    private final Map<String, Integer> uses = new HashMap<>();
    /** The index names that the current declaration has had so far. */
    private final Set<String> boundHere = new HashSet<>();

    private final Set<String> reportedMissing = new HashSet<>();
    /** Names that stand in declarations with syntax faults, and so may or may not be declared. */
    private final Set<String> doubtful = new HashSet<>();

    private final Map<String, Statement.Unusable> unusable = new HashMap<>();
    private final Set<String> usedNames = new HashSet<>();

    private String current = "";

    Scope(List<Statement> statements, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        for (Statement statement : statements) {
            if (statement instanceof Statement.Faulty) {
                doubtful.add(statement.header().name());
            } else if (!(statement instanceof Statement.ModelName)) {
                everyDeclared.putIfAbsent(
                        statement.header().name(), statement.header().span());
            }
        }
    }

    void begin(Header header) {
        current = header.name();
        leave(0);
        boundHere.clear();
    }

    /** Declares a name; as faulty if there is no declaration. */
    void declare(Header header, @Nullable Declaration declaration) {
        Symbol earlier = globals.get(header.name());
        if (earlier == null) {
            globals.put(header.name(), new Symbol(header.span(), declaration, null));
            return;
        }
        diagnostics.report(
                Problem.DECLARED_TWICE,
                header.span(),
                header.name(),
                earlier.span().location());
        // Later uses may mean either of the two.
        globals.put(header.name(), new Symbol(earlier.span(), null, null));
    }

    void watch(Statement.Unusable statement) {
        unusable.put(statement.header().name(), statement);
    }

    Set<String> usedNames() {
        return usedNames;
    }

    /** Brings an index name into use; as faulty if there is no type. */
    @Nullable
    Local bind(Word name, @Nullable Type type) {
        Symbol earlier = peek(name.text());
        boolean taken = earlier != null
                && (locals.containsKey(name.text())
                        || earlier.declaration() instanceof Declaration.Value
                        || earlier.declaration() instanceof Declaration.SetDecl);
        if (earlier != null && taken) {
            diagnostics.report(
                    Problem.INDEX_NAME_TAKEN,
                    name.span(),
                    name.text(),
                    earlier.span().location());
        }
        Local local = type == null || taken ? null : new Local(name.text(), type, name.span());
        if (locals.put(name.text(), new Symbol(name.span(), null, local)) == null) {
            localOrder.add(name.text());
            uses.remove(name.text());
            boundHere.add(name.text());
        }
        return local;
    }

    /** A mark to {@link #leave} to. */
    int mark() {
        return localOrder.size();
    }

    /** Ends the use of the index names bound since a mark. */
    void leave(int mark) {
        while (localOrder.size() > mark) {
            locals.remove(localOrder.remove(localOrder.size() - 1));
        }
    }

    @Nullable
    Symbol peek(String name) {
        Symbol local = locals.get(name);
        return local != null ? local : globals.get(name);
    }

    boolean isDeclaredAnywhere(String name) {
        return everyDeclared.containsKey(name) || doubtful.contains(name);
    }

    /** How often the index names now in scope have been used. */
    int localUses() {
        return localOrder.stream().mapToInt(name -> uses.getOrDefault(name, 0)).sum();
    }

    /** What a name stands for; null if it is unknown, which is reported, or faulty. */
    @Nullable
    Symbol resolve(Word word) {
        String name = word.text();
        Symbol symbol = peek(name);
        if (symbol != null) {
            uses.merge(name, 1, Integer::sum);
            if (!locals.containsKey(name)) {
                usedNames.add(name);
                if (unusable.containsKey(name)) {
                    unusable.get(name).onUse().accept(word.span());
                }
            }
            return symbol.declaration() == null && symbol.local() == null ? null : symbol;
        }
        if (!doubtful.contains(name) && !reportedMissing.contains(name)) {
            reportMissing(word);
        }
        return null;
    }

    /** Reports each place with a slip of the pen, but a missing declaration only once. */
    private void reportMissing(Word word) {
        String name = word.text();
        Span later = everyDeclared.get(name);
        if (boundHere.contains(name)) {
            diagnostics.report(Problem.INDEX_OUT_OF_REACH, word.span(), name);
            return;
        } else if (name.equals(current)) {
            diagnostics.report(Problem.SELF_REFERENCE, word.span(), name);
        } else if (later != null) {
            diagnostics.report(Problem.DECLARED_LATER, word.span(), name, later.location());
        } else {
            String guess = Spelling.didYouMean(name, visibleNames());
            diagnostics.report(Problem.UNKNOWN_NAME, word.span(), name, guess);
            if (!guess.isEmpty()) {
                return;
            }
        }
        reportedMissing.add(name);
    }

    /** The names in use, as they are written: without the set of a {@code Set.member}. */
    List<String> visibleNames() {
        return Stream.concat(locals.keySet().stream(), globals.keySet().stream())
                .map(name -> name.substring(name.lastIndexOf('.') + 1))
                .toList();
    }
}
