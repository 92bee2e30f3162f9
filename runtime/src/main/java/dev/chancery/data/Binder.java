package dev.chancery.data;

import dev.chancery.Scenarios;
import dev.chancery.internal.input.text.Entry;
import dev.chancery.internal.input.text.Spelling;
import dev.chancery.support.ForGeneratedCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Fills a model's declarations from a {@link DataSource}, one after another, and checks each value. */
@ForGeneratedCode
public final class Binder {
    private final Map<String, Declaration> declared = new LinkedHashMap<>();
    private final Map<String, Entry> given = new HashMap<>();
    private final Scenarios scenarios;
    private final Sampler sampler;

    /**
     * Matches the source's names to the declarations and finds the scenarios.
     *
     * @throws DataException if a name is unknown or doubled, or the scenarios do not agree
     */
    public Binder(DataSource source, List<Declaration> declarations) {
        List<String> keys = new ArrayList<>();
        for (Declaration declaration : declarations) {
            declared.put(declaration.name(), declaration);
            if (declaration.kind() != Declaration.Kind.COMPUTED) {
                keys.add(declaration.name());
            }
        }
        keys.addAll(ScenarioReader.weightKeys(declarations));
        for (Entry entry : source.entries(declarations)) {
            if (!keys.contains(entry.name())) {
                throw unknown(entry, keys);
            }
            Entry earlier = given.putIfAbsent(entry.name(), entry);
            if (earlier != null) {
                throw entry.fault(entry.name() + " is given twice, here and at " + earlier.place() + ". Keep one.");
            }
        }
        Sampling sampling = source.sampling();
        if (drawsScenarios(declarations)) {
            sampler = new Sampler(sampling, sampling.count());
            sampler.reserve(2); // The probabilities, and their copy.
            scenarios = Scenarios.drawn(sampling.count());
        } else {
            scenarios = ScenarioReader.read(declarations, given);
            sampler = new Sampler(sampling, scenarios.count());
        }
    }

    /** Whether the model has a distribution, and the data neither scenarios nor their weights. */
    private boolean drawsScenarios(List<Declaration> declarations) {
        return declarations.stream().anyMatch(Declaration::isDrawn)
                && ScenarioReader.weightKeys(declarations).stream().noneMatch(given::containsKey)
                && declarations.stream()
                        .noneMatch(each -> each.kind() == Declaration.Kind.RANDOM && given.containsKey(each.name()));
    }

    /** The scenarios that all random values share; a single one if none are given or drawn. */
    public Scenarios scenarios() {
        return scenarios;
    }

    /** Reads a set's members, in the data's order. */
    public IndexSet<Object> set(String name) {
        return SetReader.members(required(name, "[\"a\", \"b\"]"));
    }

    /** Reads a set whose members all belong to another. */
    public <T> IndexSet<T> subset(String name, IndexSet<T> parent) {
        return SetReader.subset(required(name, "[...]"), parent);
    }

    /** Reads a set of tuples, each with one part from each of the given sets. */
    public IndexSet<List<Object>> tuples(String name, IndexSet<?>... parts) {
        return SetReader.tuples(required(name, "[[\"a\", \"b\"], [\"a\", \"c\"]]"), List.of(parts));
    }

    /** Starts to read a param or a random value that is indexed by the given sets. */
    public Input input(String name, IndexSet<?>... sets) {
        Declaration declaration = declared.get(name);
        if (declaration == null) {
            throw new IllegalArgumentException(name + " is not among the binder's declarations");
        }
        return new Input(declaration, new Domain(name, List.of(sets)), given.get(name), scenarios.count(), sampler);
    }

    private Entry required(String set, String example) {
        Entry entry = given.get(set);
        if (entry == null) {
            throw new DataException("The data does not give the set " + set + ". List its members in a data file, as in"
                    + " {\"" + set + "\": " + example + "}, or with --set.");
        }
        return entry;
    }

    private DataException unknown(Entry entry, List<String> keys) {
        String name = entry.name();
        if (declared.containsKey(name)) {
            return entry.fault(name + " is defined by the model, so the data cannot give it. Remove it from the data.");
        }
        String otherwise = keys.isEmpty() ? "It takes no data." : "It takes " + Spelling.some(keys) + ".";
        return entry.fault("the model declares no set, param or random value named " + Spelling.quoted(name) + ". "
                + Spelling.suggestion(name, keys).orElse(otherwise));
    }
}
