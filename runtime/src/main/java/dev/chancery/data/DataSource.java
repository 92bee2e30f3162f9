package dev.chancery.data;

import dev.chancery.internal.facade.Facade;
import dev.chancery.internal.input.table.SourceAccess;
import dev.chancery.internal.input.table.TypedGrid;
import dev.chancery.internal.input.text.Entry;
import dev.chancery.internal.input.text.JavaValues;
import dev.chancery.internal.input.text.JsonReader;
import dev.chancery.internal.input.text.Ledger;
import dev.chancery.internal.input.text.Schema;
import dev.chancery.internal.input.text.Spelling;
import dev.chancery.internal.provenance.Provenance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Named values for a model's sets, params and random data.
 *
 * <p>A source is immutable: it is read or copied when it is made, and may then serve many models and threads. What it
 * holds is checked when a model is built from it.
 */
@SuppressWarnings("exports") // The base class is how the runtime reaches inside; it has no public member.
public final class DataSource extends Facade<SourceAccess<DataSource, ModelDefinition>> {
    /** How many scenarios are drawn unless {@link #withSamples(int)} says otherwise. */
    public static final int DEFAULT_SAMPLES = 1000;

    /** The seed of the draws unless {@link #withSeed} says otherwise. */
    public static final long DEFAULT_SEED = 1;

    /** Gives the entries once the model is known, and records what it passes over. */
    @FunctionalInterface
    interface Content {
        List<Entry> apply(List<Declaration> declarations, Ledger ledger);
    }

    private final Content entries;
    private final Sampling sampling;

    private DataSource(Sampling sampling, Content entries) {
        super(new Access(sampling, entries));
        this.sampling = sampling;
        this.entries = entries;
    }

    private record Access(Sampling sampling, Content entries) implements SourceAccess<DataSource, ModelDefinition> {
        @Override
        public DataSource telling(Consumer<Provenance> news) {
            return new DataSource(sampling, (declarations, ledger) -> {
                news.accept(ledger);
                return entries.apply(declarations, ledger);
            });
        }

        @Override
        public DataSource and(List<TypedGrid> tables) {
            return tables.stream()
                    .map(table ->
                            reading((declarations, ledger) -> table.entries(Declaration.schema(declarations), ledger)))
                    .reduce(new DataSource(sampling, entries), DataSource::and);
        }

        @Override
        public Schema schemaOf(ModelDefinition definition) {
            return Declaration.schema(DeclarationProbe.of(definition));
        }
    }

    /** No data. */
    public static DataSource empty() {
        return holding(List.of());
    }

    /**
     * Reads a JSON file, a CSV file or a workbook. {@link DataFile} has more choices.
     *
     * @throws DataException if the file cannot be read, or is not what its name says
     */
    public static DataSource read(Path file) {
        return DataFile.of(file).read();
    }

    /**
     * One value written as JSON, as {@code --set name=text} gives it. A word needs no quotes, and 5% is 0.05.
     *
     * @throws DataException if the text is not one JSON value
     */
    public static DataSource ofJsonValue(String name, String text) {
        return holding(List.of(JsonReader.value(name, text)));
    }

    /**
     * Java values by name, laid out as in JSON: numbers, members, and arrays, collections and maps of these. A map is
     * keyed by member; over a set of tuples its keys may be lists.
     */
    public static DataSource of(Map<String, ?> values) {
        return holding(JavaValues.entries(values));
    }

    /** The values of both sources. A name that both give is an error when a model is built. */
    public DataSource and(DataSource other) {
        return new DataSource(sampling.overriddenBy(other.sampling), (declarations, ledger) -> {
            List<Entry> all = new ArrayList<>(entries.apply(declarations, ledger));
            all.addAll(other.entries.apply(declarations, ledger));
            return all;
        });
    }

    /**
     * The values of both sources, with the other's in place of this one's where both give a name. {@code probability}
     * and {@code frequency} also replace each other.
     */
    public DataSource overriddenBy(DataSource other) {
        return new DataSource(sampling.overriddenBy(other.sampling), (declarations, ledger) -> {
            List<Entry> overrides = other.entries.apply(declarations, ledger);
            Set<String> replaced = new HashSet<>();
            for (Entry entry : overrides) {
                if (entry.rank() == 0) {
                    replaced.add(entry.name());
                }
            }
            List<String> weightKeys = ScenarioReader.weightKeys(declarations);
            if (weightKeys.stream().anyMatch(replaced::contains)) {
                replaced.addAll(weightKeys);
            }
            List<Entry> all = new ArrayList<>(entries.apply(declarations, ledger));
            all.removeIf(entry -> replaced.contains(entry.name()));
            all.addAll(overrides);
            return all;
        });
    }

    /**
     * This source, drawing so many scenarios from the model's distributions. If the data gives scenarios, their number
     * holds instead. Where sources are combined, the later one's count, seed and stream win if it has set them.
     *
     * @throws DataException if the count is not positive
     */
    public DataSource withSamples(int count) {
        if (count < 1) {
            throw new DataException("The number of samples is " + count + ". Ask for at least 1.");
        }
        return with(new Sampling(count, null, null));
    }

    /** This source, drawing so many scenarios with this seed. */
    public DataSource withSamples(int count, long seed) {
        return withSamples(count).withSeed(seed);
    }

    /** This source, drawing with this seed. The same seed gives the same scenarios. */
    public DataSource withSeed(long seed) {
        return with(new Sampling(null, seed, null));
    }

    /** This source, drawing from another of the seed's independent streams. The default is stream 0. */
    public DataSource withStream(long stream) {
        return with(new Sampling(null, null, stream));
    }

    /** This source with only the given scenarios, counted from 0. Their probabilities are scaled to sum to 1. */
    public DataSource scenarios(int... chosen) {
        int[] copy = chosen.clone();
        return new DataSource(
                sampling,
                (declarations, ledger) -> Selection.of(entries(declarations, ledger), declarations, copy, ledger));
    }

    /**
     * Consecutive scenarios of a source.
     *
     * @param data these scenarios, with probabilities that sum to 1, and all the data that is not random
     * @param first the number of scenarios before them
     * @param count how many they are
     * @param weight the sum of their probabilities or frequencies, or their count if all are equally likely
     */
    public record Chunk(DataSource data, long first, int count, double weight) {}

    /**
     * Passes on the scenarios in order, in chunks of at most the given size and about a million values. Only one chunk
     * of a {@linkplain DataFile#stream() streamed file} is in memory at a time. Chunks of weight 0 are left out, and
     * data without scenarios is one chunk.
     *
     * @return the number of scenarios
     * @throws DataException if the data is faulty, which may show only after some chunks
     */
    public long forEachChunk(ModelDefinition definition, int mostScenarios, Consumer<Chunk> action) {
        if (mostScenarios < 1) {
            throw new IllegalArgumentException("A chunk holds at least 1 scenario, not " + mostScenarios + ".");
        }
        List<Declaration> declarations = DeclarationProbe.of(definition);
        Ledger ledger = new Ledger();
        List<Entry> given = entries(declarations, ledger);
        return Chunks.forEach(
                given,
                declarations,
                DeclarationProbe.shapes(definition, given),
                ledger,
                mostScenarios,
                (run, first, count, weight) -> {
                    Ledger soFar = new Ledger().adopt(ledger);
                    DataSource data = new DataSource(sampling, (unused, own) -> {
                        own.adopt(soFar).label(run.labels());
                        return run.lists();
                    });
                    action.accept(new Chunk(data, first, count, weight));
                });
    }

    /** How it draws. What it holds depends on the model that reads it. */
    @Override
    public String toString() {
        return "data that draws " + Spelling.count(sampling.count(), "scenario") + " with seed " + sampling.seed()
                + ", unless it gives them";
    }

    private DataSource with(Sampling choice) {
        return new DataSource(sampling.overriddenBy(choice), entries);
    }

    Sampling sampling() {
        return sampling;
    }

    /** The entries, less each set that a table implies and that has a better source. Scenarios may be still unread. */
    List<Entry> entries(List<Declaration> declarations, Ledger ledger) {
        List<Entry> ranked = new ArrayList<>(entries.apply(declarations, ledger));
        ranked.sort(Comparator.comparingInt(Entry::rank));
        Set<String> given = new HashSet<>();
        List<Entry> kept = new ArrayList<>();
        for (Entry entry : ranked) {
            if (given.add(entry.name()) || entry.rank() == 0) {
                kept.add(entry);
            }
        }
        return kept;
    }

    static DataSource reading(Content entries) {
        return new DataSource(Sampling.DEFAULTS, entries);
    }

    static DataSource holding(List<Entry> entries) {
        return reading((declarations, ledger) -> entries);
    }
}
