/**
 * Index sets, indexed values and the binding of data to a model's declarations.
 *
 * <p>People use {@link dev.chancery.data.DataSource} and {@link dev.chancery.data.ModelDefinition}; the rest is what
 * generated code calls:
 *
 * <pre>{@code
 * Binder data = new Binder(source, List.of(
 *         Declaration.set("Nodes"),
 *         Declaration.tuples("Arcs", "Nodes", "Nodes"),
 *         Declaration.param("horizon"),
 *         Declaration.computed("Periods"),
 *         Declaration.param("origin"),
 *         Declaration.param("cost", "Arcs"),
 *         Declaration.param("limit", "Arcs"),
 *         Declaration.random("need", "Nodes", "Periods")));
 * IndexSet<Object> nodes = data.set("Nodes");
 * IndexSet<List<Object>> arcs = data.tuples("Arcs", nodes, nodes);
 * double horizon = data.input("horizon").whole().atLeast(1).number();
 * IndexSet<Integer> periods = IndexSet.range("Periods", 1, horizon);
 * Object origin = data.input("origin").member(nodes);
 * Numbers cost = data.input("cost", arcs).atLeast(0).numbers();
 * Numbers limit = data.input("limit", arcs).orElse(index -> 2 * cost.get(index.get(0))).numbers();
 * Indexed<Expression> need = data.input("need", nodes, periods).orElse(0).randoms();
 *
 * Model model = new Model("Network", data.scenarios());
 * Indexed<Variable> flow = Indexed.over("flow", arcs, periods);
 * for (List<Object> a : arcs) {
 *     for (int t : periods) {
 *         flow.put(model.real(flow.name(a, t), 0, limit.get(a)), a, t);
 *     }
 * }
 * }</pre>
 *
 * <p>A member is text, a whole number or any other object, and a tuple is a {@code List} of members. An index may give
 * a tuple whole or in parts, and a whole number as any {@code Number}: {@code flow.get(a, 2)} and
 * {@code flow.get(i, j, 2.0)} are the same.
 */
@NullMarked
package dev.chancery.data;

import org.jspecify.annotations.NullMarked;
