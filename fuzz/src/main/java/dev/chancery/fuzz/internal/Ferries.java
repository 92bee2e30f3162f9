package dev.chancery.fuzz.internal;

import dev.chancery.Model;
import dev.chancery.ModelException;
import dev.chancery.data.Binder;
import dev.chancery.data.DataFile;
import dev.chancery.data.DataSource;
import dev.chancery.data.Declaration;
import dev.chancery.data.IndexSet;
import java.util.List;
import java.util.Map;

/** Binds a file to a model with each kind of data. All values have defaults, so that any one table gets to the end. */
final class Ferries {
    private static final List<Declaration> DECLARATIONS = List.of(
            Declaration.set("Ports"),
            Declaration.tuples("Routes", "Ports", "Ports"),
            Declaration.computed("Days"),
            Declaration.param("home"),
            Declaration.param("next", "Ports"),
            Declaration.param("fare", "Routes"),
            Declaration.param("crew", "Ports", "Days"),
            Declaration.random("wind"),
            Declaration.random("riders", "Ports"),
            Declaration.random("cars", "Routes", "Days"));

    private static final DataSource SETS = DataSource.of(Map.of(
            "Ports", List.of("Oban", "Mull", "Iona", 7),
            "Routes", List.of(List.of("Oban", "Mull"), List.of("Mull", "Iona"))));

    private Ferries() {}

    /** Reads the file whole, once beside the sets and once as their only source. */
    static void read(DataFile file) {
        attempt(() -> build(SETS.overriddenBy(file.read())));
        attempt(() -> build(file.read()));
    }

    /** Reads the file from disk, two scenarios at a time. */
    static void stream(DataFile file) {
        attempt(() -> SETS.overriddenBy(file.stream()).forEachChunk(Ferries::build, 2, chunk -> build(chunk.data())));
    }

    private static void attempt(Runnable reading) {
        try {
            reading.run();
        } catch (ModelException refused) {
            if (refused.getMessage() == null || refused.getMessage().isBlank()) {
                throw new AssertionError("A fault has no message", refused);
            }
        }
    }

    private static Model build(DataSource source) {
        Binder data = new Binder(source, DECLARATIONS);
        IndexSet<Object> ports = data.set("Ports");
        IndexSet<List<Object>> routes = data.tuples("Routes", ports, ports);
        IndexSet<Integer> days = IndexSet.range("Days", 1, 2);
        data.input("home").orElseMember(index -> "Oban").member(ports);
        data.input("next", ports).orElseMember(index -> index.get(0)).members(ports);
        data.input("fare", routes).atLeast(0).orElse(1).numbers();
        data.input("crew", ports, days).whole().atMost(50).orElse(3).numbers();
        data.input("wind").atLeast(0).orElse(0).random();
        data.input("riders", ports).orElse(0).randoms();
        data.input("cars", routes, days).whole().orElse(0).randoms();
        return new Model("ferries", data.scenarios());
    }
}
