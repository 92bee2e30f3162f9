package dev.chancery.data;

import dev.chancery.Expression;
import dev.chancery.ModelException;
import dev.chancery.internal.input.text.Entry;
import dev.chancery.internal.input.text.Spelling;
import dev.chancery.internal.input.text.Tokens;
import dev.chancery.support.ForGeneratedCode;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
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
    private final @Nullable Entry entry;
    private final int scenarioCount;
    private final Limits limits;
    private final Sampler sampler;
    private @Nullable Distribution distribution;
    private @Nullable Function<List<Object>, Expression> defaultValue;
    private @Nullable Function<List<Object>, Object> defaultMember;

    Input(Declaration declaration, Domain domain, @Nullable Entry entry, int scenarioCount, Sampler sampler) {
        this.sampler = sampler;
        this.declaration = declaration;
        this.domain = domain;
        this.entry = entry;
        this.scenarioCount = scenarioCount;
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
        if (entry != null) {
            Tokens tokens = entry.tokens();
            new CellReader(domain, tokens, (cell, at, s) -> values[cell] = checked(tokens, at, cell, s))
                    .read(entry.at(), CellReader.PLAIN);
        }
        for (int cell = 0; cell < values.length; cell++) {
            if (Double.isNaN(values[cell])) {
                values[cell] = checkedDefault(defaultAt(cell, CellReader.PLAIN).value(), cell);
            }
        }
        return new Numbers(domain, values);
    }

    /** Reads a random value without an index. */
    public Expression random() {
        return randoms().get();
    }

    /** Reads an indexed random value. */
    public Indexed<Expression> randoms() {
        if (entry == null && distribution != null) {
            return sampler.draw(declaration.name(), domain, distribution, limits);
        }
        // A cell's scenarios lie side by side; NaN marks those that the data leaves out.
        double[][] columns = new double[domain.size()][];
        if (entry != null) {
            Tokens tokens = entry.tokens();
            CellReader reader = new CellReader(domain, tokens, (cell, at, s) -> {
                if (columns[cell] == null) {
                    columns[cell] = emptyColumn();
                }
                columns[cell][s] = checked(tokens, at, cell, s);
            });
            int at = entry.at() + 1;
            for (int s = 0; s < scenarioCount; s++) {
                reader.read(at, s);
                at = tokens.next(at);
            }
        }
        Indexed<Expression> values = new Indexed<>(declaration.name(), domain);
        for (int cell = 0; cell < columns.length; cell++) {
            values.putCell(cell, completed(columns[cell] == null ? emptyColumn() : columns[cell], cell));
            columns[cell] = null;
        }
        return values;
    }

    /** Reads a param without an index whose value is a member of the set. */
    public <T> T member(IndexSet<T> set) {
        return members(set).get();
    }

    /** Reads an indexed param whose values are members of the set. */
    public <T> Indexed<T> members(IndexSet<T> set) {
        int[] positions = new int[domain.size()];
        Arrays.fill(positions, -1);
        if (entry != null) {
            Tokens tokens = entry.tokens();
            CellReader.Visitor visitor =
                    (cell, at, s) -> positions[cell] = SetReader.position(tokens, at, set, domain.label(cell));
            new CellReader(domain, tokens, visitor).read(entry.at(), CellReader.PLAIN);
        }
        Indexed<T> values = new Indexed<>(declaration.name(), domain);
        for (int cell = 0; cell < positions.length; cell++) {
            int position = positions[cell] >= 0 ? positions[cell] : defaultPosition(set, cell);
            values.putCell(cell, set.members().get(position));
        }
        return values;
    }

    private double checked(Tokens tokens, int at, int cell, int scenario) {
        double value = tokens.number(at);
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

    private double[] emptyColumn() {
        double[] column = new double[scenarioCount];
        Arrays.fill(column, Double.NaN);
        return column;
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
        if (!limits.admit(cell, value)) {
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
        if (entry == null) {
            String kind = scenario == CellReader.PLAIN ? "param " : "random value ";
            return new DataException("The data does not give the " + kind + declaration + ". Add the key \""
                    + declaration.name() + "\" to a data file, use --set, or declare a default in the model.");
        }
        int at = scenario == CellReader.PLAIN ? entry.at() : entry.tokens().element(entry.at(), scenario);
        return entry.tokens()
                .fault(
                        at,
                        domain.label(cell) + CellReader.inScenario(scenario)
                                + " is missing. Add it, or declare a default in the model.");
    }
}
