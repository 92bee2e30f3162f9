package dev.chancery.data;

import dev.chancery.Expression;
import java.util.List;

/** The data of a small ferry model, bound as generated code would bind it. */
final class Ferries {
    /** Sound data, with the keys out of the model's order and single quotes for double ones. */
    static final String JSON = """
            {'riders': [[10, 20, 30], {'Oban': 1, 'Mull': 2}],
             'Routes': [['Oban', 'Mull'], ['Mull', 'Iona']],
             'Ports': ['Oban', 'Mull', 'Iona'],
             'home': 'Mull',
             'fare': [4, 2.5],
             'seats': {'Oban': {'Mull': 90}},
             'wind': [3, 7]}
            """.replace('\'', '"');

    private static final List<Declaration> DECLARATIONS = List.of(
            Declaration.set("Ports"),
            Declaration.tuples("Routes", "Ports", "Ports"),
            Declaration.computed("Days"),
            Declaration.param("home"),
            Declaration.param("fare", "Routes"),
            Declaration.param("seats", "Routes"),
            Declaration.param("crew", "Days"),
            Declaration.random("wind"),
            Declaration.random("riders", "Ports"));

    final Binder data;
    final IndexSet<Object> ports;
    final IndexSet<List<Object>> routes;
    final Object home;
    final Numbers fare;
    final Numbers seats;
    final Numbers crew;
    final Expression wind;
    final Indexed<Expression> riders;

    Ferries(DataSource source) {
        data = new Binder(source, DECLARATIONS);
        ports = data.set("Ports");
        routes = data.tuples("Routes", ports, ports);
        IndexSet<Integer> days = IndexSet.range("Days", 1, 2);
        home = data.input("home").member(ports);
        fare = data.input("fare", routes).atLeast(0).numbers();
        seats = data.input("seats", routes)
                .whole()
                .atMost(index -> 100 * fare.get(index.get(0)))
                .orElse(index -> 10 * fare.get(index.get(0)))
                .numbers();
        crew = data.input("crew", days).orElse(3).numbers();
        wind = data.input("wind").atLeast(0).random();
        riders =
                data.input("riders", ports).orElseRandom(index -> wind.times(2)).randoms();
    }
}
