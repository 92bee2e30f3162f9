package dev.chancery.data;

import dev.chancery.Expression;
import dev.chancery.ModelException;
import dev.chancery.internal.input.text.Entry;
import dev.chancery.internal.input.text.Infinity;
import dev.chancery.internal.input.text.Spelling;
import dev.chancery.internal.input.text.Tokens;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.provenance.Provenance;
import dev.chancery.internal.provenance.Viewpoint;
import dev.chancery.support.ForGeneratedCode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One param or random value being read: state its type, bounds and default, then ask for its value. All stated
 * bounds hold. Each function takes the index, with one member for each declared set. A value that is missing or not
 * admitted is a {@link DataException}.
 */
@ForGeneratedCode
public final class Input {
    private final Declaration declaration;
    private final Domain domain;
    private final Binder binder;
    private final Limits limits;
    private @Nullable Distribution distribution;
    private @Nullable Function<List<Object>, Expression> defaultValue;
    private @Nullable Function<List<Object>, Object> defaultMember;

    Input(Declaration declaration, Domain domain, Binder binder) {
        this.declaration = declaration;
        this.domain = domain;
        this.binder = binder;
        limits = new Limits(domain);
    }

    /** Admits whole numbers only. */
    public Input whole() {
        limits.requireWhole();
        return this;
    }

    /** Admits only the whole numbers that are members of the set. */
    public Input within(IndexSet<?> set) {
        limits.requireMember(set);
        return whole();
    }

    /** Admits nothing below the bound. */
    public Input atLeast(double bound) {
        return atLeast(index -> bound);
    }

    /** Admits nothing below the bound at each index. */
    public Input atLeast(ToDoubleFunction<List<Object>> bound) {
        limits.raiseLower(bound);
        return this;
    }

    /** Admits nothing above the bound. */
    public Input atMost(double bound) {
        return atMost(index -> bound);
    }

    /** Admits nothing above the bound at each index. */
    public Input atMost(ToDoubleFunction<List<Object>> bound) {
        limits.reduceUpper(bound);
        return this;
    }

    /** Gives the number to use wherever the data has none. */
    public Input orElse(double value) {
        return orElse(index -> value);
    }

    /** Gives the number to use at each index where the data has none. */
    public Input orElse(ToDoubleFunction<List<Object>> value) {
        return orElseRandom(index -> Expression.constant(value.applyAsDouble(index)));
    }

    /** Gives the random value, without variables, to use at each index and scenario where the data has none. */
    Input orElseRandom(Function<List<Object>, Expression> value) {
        defaultValue = value;
        return this;
    }

    /** Gives the member to use at each index where the data has none. */
    public Input orElseMember(Function<List<Object>, Object> value) {
        defaultMember = value;
        return this;
    }

    /** Draws a random value from the distribution if the data does not name it at all. */
    public Input orDrawn(Distribution from) {
        distribution = from;
        return this;
    }

    /** Reads a param without an index. */
    public double number() {
        return numbers().get();
    }

    /** Reads an indexed param. */
    public Numbers numbers() {
        double[] values = new double[domain.size()];
        Arrays.fill(values, Double.NaN);
        read(
                CellReader.PLAIN,
                tokens -> (cell, at, s) -> values[cell] = checked(tokens, at, cell, s),
                cell -> Double.isNaN(values[cell]));
        for (int cell = 0; cell < values.length; cell++) {
            if (Double.isNaN(values[cell])) {
                values[cell] = checkedDefault(defaultAt(cell, CellReader.PLAIN).value(), cell);
            }
        }
        binder.ledger.add(Extent.of(declaration.name(), origin(), values));
        return new Numbers(domain, values);
    }

    /** Reads a random value without an index. */
    public Expression random() {
        return randoms().get();
    }

    /** Reads an indexed random value. */
    public Indexed<Expression> randoms() {
        Viewpoint viewpoint = binder.ledger.viewpoint();
        if (viewpoint.kind() == Viewpoint.Kind.MEAN) {
            return Means.recall(declaration.name(), domain, binder.ledger);
        }
        Indexed<Expression> values = byScenario();
        if (viewpoint.kind() == Viewpoint.Kind.NOTING_MEANS) {
            Means.note(declaration.name(), values, binder.scenarios(), viewpoint);
        }
        return values;
    }

    private Indexed<Expression> byScenario() {
        binder.foresee(declaration.name(), defaultValue != null, domain);
        int count = binder.scenarios().count();
        Entry entry = binder.entry(declaration.name());
        String size = domain.size() + " in each of " + Spelling.count(count, "scenario");
        if (entry == null && distribution != null) {
            binder.ledger.add(new Provenance.Item(declaration.name(), "its distribution", size, ""));
            return binder.sampler().draw(declaration.name(), domain, distribution, limits);
        }
        // A cell's scenarios lie side by side; NaN marks those that the data leaves out.
        double[][] columns = new double[domain.size()][];
        read(
                count,
                tokens -> (cell, at, s) -> {
                    if (columns[cell] == null) {
                        columns[cell] = Vectors.filled(count, Double.NaN);
                    }
                    columns[cell][s] = checked(tokens, at, cell, s);
                },
                cell -> columns[cell] == null || Arrays.stream(columns[cell]).anyMatch(Double::isNaN));
        if (entry != null && entry.keys() != null) {
            SummingMembers.refuse(
                    entry,
                    domain,
                    count,
                    (cell, s) -> columns[cell] == null ? Double.NaN : columns[cell][s],
                    binder::isFilled);
        }
        Indexed<Expression> values = new Indexed<>(declaration.name(), domain);
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (int cell = 0; cell < columns.length; cell++) {
            double[] column = columns[cell] == null ? Vectors.filled(count, Double.NaN) : columns[cell];
            values.putCell(cell, completed(column, cell));
            range.accept(Vectors.min(column));
            range.accept(Vectors.max(column));
            columns[cell] = null;
        }
        binder.ledger.add(Extent.of(declaration.name(), origin(), size, range));
        return values;
    }

    /** Visits what the data gives in so many scenarios, or in {@link CellReader#PLAIN} data. */
    private void read(int scenarios, Function<Tokens, CellReader.Visitor> visitors, IntPredicate lacking) {
        Entry entry = binder.entry(declaration.name());
        if (entry == null) {
            return;
        }
        Tokens tokens = entry.tokens();
        CellReader.Visitor visitor = visitors.apply(tokens);
        KeyedReader keyed = entry.keys() == null ? null : new KeyedReader(entry, entry.keys(), domain);
        BiConsumer<Integer, Integer> reader =
                keyed == null ? new CellReader(domain, tokens, visitor)::read : (at, s) -> keyed.read(at, s, visitor);
        if (scenarios == CellReader.PLAIN) {
            reader.accept(entry.at(), CellReader.PLAIN);
        }
        for (int s = 0, at = entry.at() + 1; s < scenarios; s++, at = tokens.next(at)) {
            reader.accept(at, s);
        }
        if (keyed != null) {
            keyed.settle(lacking, scenarios == CellReader.PLAIN, binder.ledger);
        }
    }

    private String origin() {
        Entry entry = binder.entry(declaration.name());
        return entry == null ? "its default" : entry.origin();
    }

    /** Reads a param without an index whose value is a member of the set. */
    public <T> T member(IndexSet<T> set) {
        return members(set).get();
    }

    /** Reads an indexed param whose values are members of the set. */
    public <T> Indexed<T> members(IndexSet<T> set) {
        int[] positions = new int[domain.size()];
        Arrays.fill(positions, -1);
        read(
                CellReader.PLAIN,
                tokens -> (cell, at, s) -> positions[cell] = SetReader.position(tokens, at, set, domain.label(cell)),
                cell -> positions[cell] < 0);
        Indexed<T> values = new Indexed<>(declaration.name(), domain);
        for (int cell = 0; cell < positions.length; cell++) {
            int position = positions[cell] >= 0 ? positions[cell] : defaultPosition(set, cell);
            values.putCell(cell, set.members().get(position));
        }
        binder.ledger.add(new Provenance.Item(
                declaration.name(), origin(), Spelling.count(positions.length, "value"), "in " + set));
        return values;
    }

    private double checked(Tokens tokens, int at, int cell, int scenario) {
        double value = tokens.kind(at) == Tokens.Kind.MEMBER && Double.isNaN(tokens.number(at))
                ? Infinity.parse(String.valueOf(tokens.member(at)))
                : tokens.number(at);
        if (Double.isInfinite(value)) {
            binder.ledger.noteInfinity(() -> domain.label(cell) + " at " + tokens.place(at));
        }
        if (!limits.admit(cell, value)) {
            String remedy = tokens.kind(at) == Tokens.Kind.MEMBER
                    ? "Write it without quotes or units, as in 1234.5."
                    : "Correct the data.";
            throw tokens.fault(
                    at,
                    domain.label(cell) + CellReader.inScenario(scenario) + " is " + tokens.describe(at)
                            + ", but must be " + limits.demand(cell, value) + ". " + remedy);
        }
        return value;
    }

    /** Fills a column's gaps from the default. One that a plain default fills entirely is kept as one number. */
    private Expression completed(double[] column, int cell) {
        Expression fallback = null;
        int sameDefaults = 0;
        for (int s = 0; s < column.length; s++) {
            if (Double.isNaN(column[s])) {
                fallback = fallback == null ? defaultAt(cell, s) : fallback;
                column[s] = checkedDefault(fallback.value(s), cell);
                sameDefaults += column[s] == column[0] ? 1 : 0;
            }
        }
        return sameDefaults == column.length ? Expression.constant(column[0]) : Expression.random(column);
    }

    private Expression defaultAt(int cell, int scenario) {
        if (defaultValue == null) {
            throw missing(cell, scenario);
        }
        return defaultValue.apply(domain.index(cell));
    }

    private double checkedDefault(double computed, int cell) {
        double value = limits.snapped(computed);
        if (!limits.admit(cell, value)
                || (Double.isInfinite(value) && binder.ledger.infinity().isEmpty())) {
            throw new ModelException("The default of " + domain.label(cell) + " is " + Spelling.number(value)
                    + ", but must be " + limits.demand(cell, value) + ". Change it, or give a value in the data.");
        }
        return value;
    }

    private int defaultPosition(IndexSet<?> set, int cell) {
        if (defaultMember == null) {
            throw missing(cell, CellReader.PLAIN);
        }
        Object member = defaultMember.apply(domain.index(cell));
        if (!set.contains(member)) {
            throw new ModelException("The default of " + domain.label(cell) + " is " + set.stranger(member));
        }
        return set.position(member);
    }

    private DataException missing(int cell, int scenario) {
        Entry entry = binder.entry(declaration.name());
        if (entry == null) {
            String kind = scenario == CellReader.PLAIN ? "param " : "random value ";
            return new DataException("The data does not give the " + kind + declaration + ". Add the key \""
                    + declaration.name() + "\" to a data file, use --set, or declare a default in the model."
                    + binder.ledger.leftovers.hint(declaration.name()));
        }
        int at = scenario == CellReader.PLAIN ? entry.at() : entry.tokens().element(entry.at(), scenario);
        return entry.tokens()
                .fault(
                        at,
                        domain.label(cell) + CellReader.inScenario(scenario)
                                + " is missing. Add it, or declare a default in the model.");
    }
}
