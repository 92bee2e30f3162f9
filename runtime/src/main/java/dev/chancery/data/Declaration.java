package dev.chancery.data;

import dev.chancery.internal.input.text.Schema;
import dev.chancery.support.ForGeneratedCode;
import java.util.ArrayList;
import java.util.List;

/** A name that a model declares. The list of them tells a {@link DataSource} what its keys and tables mean. */
@ForGeneratedCode
public final class Declaration {
    enum Kind {
        SET,
        PARAM,
        RANDOM,
        COMPUTED
    }

    private final Kind kind;
    private final String name;
    private final List<String> sets;

    private final boolean drawn;

    private Declaration(Kind kind, String name, String... sets) {
        this(kind, false, name, sets);
    }

    private Declaration(Kind kind, boolean drawn, String name, String... sets) {
        this.drawn = drawn;
        this.kind = kind;
        this.name = name;
        this.sets = List.of(sets);
    }

    /** A set whose members come from the data. */
    public static Declaration set(String name) {
        return new Declaration(Kind.SET, name);
    }

    /** A set of tuples from the data, with one part from each of the named sets. */
    public static Declaration tuples(String name, String... sets) {
        return new Declaration(Kind.SET, name, sets);
    }

    /** A value for each index over the named sets; a range without a name goes by its text. */
    public static Declaration param(String name, String... sets) {
        return new Declaration(Kind.PARAM, name, sets);
    }

    /** A value for each scenario and each index over the named sets. */
    public static Declaration random(String name, String... sets) {
        return new Declaration(Kind.RANDOM, name, sets);
    }

    /** A random value that is drawn from a {@link Distribution} unless the data gives it. */
    public static Declaration drawn(String name, String... sets) {
        return new Declaration(Kind.RANDOM, true, name, sets);
    }

    /** A name that the model itself defines, such as a range or a variable, and that the data may not give. */
    public static Declaration computed(String name) {
        return new Declaration(Kind.COMPUTED, name);
    }

    /** The names that a file may use. A computed name counts only where it indexes data. */
    static Schema schema(List<Declaration> declarations) {
        List<Schema.Item> items = new ArrayList<>();
        for (Declaration each : declarations) {
            if (each.kind != Kind.COMPUTED) {
                items.add(new Schema.Item(each.name, Schema.Role.valueOf(each.kind.name()), each.sets));
            }
        }
        for (String key : ScenarioReader.weightKeys(declarations)) {
            items.add(new Schema.Item(key, Schema.Role.WEIGHT, List.of()));
        }
        return new Schema(items);
    }

    boolean isDrawn() {
        return drawn;
    }

    Kind kind() {
        return kind;
    }

    String name() {
        return name;
    }

    /** The name with its sets, as in {@code cost[Plants]}. */
    @Override
    public String toString() {
        return sets.isEmpty() || kind == Kind.SET ? name : name + sets;
    }
}
