package dev.chancery.data;

import dev.chancery.Scenarios;
import dev.chancery.internal.input.table.TypedGrid;
import dev.chancery.internal.input.text.Entry;
import dev.chancery.internal.input.text.Feed;
import dev.chancery.internal.input.text.Ledger;
import dev.chancery.internal.input.text.Shape;
import dev.chancery.internal.input.text.Spelling;
import dev.chancery.internal.provenance.Viewpoint;
import dev.chancery.support.ForGeneratedCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Fills a model's declarations from a {@link DataSource}, one after another, and checks each value. */
@ForGeneratedCode
public final class Binder {
    final Ledger ledger = new Ledger();
    private final List<Declaration> declarations;
    private final Map<String, Declaration> declared = new LinkedHashMap<>();
    private final Map<String, Entry> given = new LinkedHashMap<>();
    private final Map<String, Shape> shapes = new HashMap<>();
    private final List<String> missing;
    private final Sampling sampling;
    private @Nullable Futures futures;

    private record Futures(Scenarios scenarios, Sampler sampler) {}

    /**
     * Matches the source's names to the declarations.
     *
     * @throws DataException if a name is unknown or doubled, or the scenarios do not agree
     */
    public Binder(DataSource source, List<Declaration> declarations) {
        this.declarations = List.copyOf(declarations);
        sampling = source.sampling();
        List<String> keys = new ArrayList<>();
        for (Declaration declaration : declarations) {
            declared.put(declaration.name(), declaration);
            if (declaration.kind() != Declaration.Kind.COMPUTED) {
                keys.add(declaration.name());
            }
        }
        keys.addAll(ScenarioReader.weightKeys(declarations));
        for (Entry entry : source.entries(declarations, ledger)) {
            if (!keys.contains(entry.name())) {
                throw unknown(entry, keys);
            }
            Entry earlier = given.putIfAbsent(entry.name(), entry);
            if (earlier != null) {
                throw entry.fault(entry.name() + " is given twice, here and at " + earlier.place() + ". Keep one.");
            }
        }
        List<String> weights = ScenarioReader.weightKeys(declarations);
        boolean weighed = weights.stream().anyMatch(given::containsKey);
        missing = keys.stream()
                .filter(key -> !given.containsKey(key) && !(weighed && weights.contains(key)))
                .toList();
        ledger.leftovers.check(missing);
        if (given.values().stream().allMatch(entry -> entry.feed() == null)) {
            futures();
        }
    }

    /**
     * Announces the sets of a random value, before any is read. Which rows of a table are complete scenarios depends on
     * the members that all of them ask for.
     */
    public void foresee(boolean hasDefault, String name, IndexSet<?>... sets) {
        foresee(name, hasDefault, new Domain(name, List.of(sets)));
    }

    void foresee(String name, boolean hasDefault, Domain domain) {
        shapes.putIfAbsent(name, new KeyedDomain(domain, hasDefault));
    }

    /** Reads or draws the scenarios when they are first needed. */
    private Futures futures() {
        if (futures == null && ledger.viewpoint().kind() == Viewpoint.Kind.MEAN) {
            ledger.label(List.of());
            futures = new Futures(Scenarios.equallyLikely(1), new Sampler(sampling, 1));
        } else if (futures == null && drawsScenarios()) {
            Sampler sampler = new Sampler(sampling, sampling.count());
            sampler.reserve(2); // The probabilities, and their copy.
            futures = new Futures(Scenarios.drawn(sampling.count()), sampler);
        } else if (futures == null) {
            Feed.Run run =
                    ScenarioRuns.whole(List.copyOf(given.values()), Declaration.schema(declarations), shapes, ledger);
            given.putAll(ScenarioRuns.byName(run.lists()));
            ledger.leftovers.check(missing);
            Scenarios scenarios = ScenarioReader.read(declarations, given);
            List<String> labels = run.labels().isEmpty() ? ledger.labels() : run.labels();
            ledger.label(labels.size() == scenarios.count() ? labels : List.of());
            ScenarioReader.weightKeys(declarations).stream()
                    .map(given::get)
                    .filter(Objects::nonNull)
                    .forEach(weights -> ledger.add(Extent.of(
                            weights.name(), weights.origin(), ScenarioReader.weights(weights, scenarios.count()))));
            futures = new Futures(scenarios, new Sampler(sampling, scenarios.count()));
        }
        ledger.attachTo(futures.scenarios());
        return futures;
    }

    /** Whether the model has a distribution, and the data neither scenarios nor their weights. */
    private boolean drawsScenarios() {
        return declarations.stream().anyMatch(Declaration::isDrawn)
                && ScenarioReader.weightKeys(declarations).stream().noneMatch(given::containsKey)
                && declarations.stream()
                        .noneMatch(each -> each.kind() == Declaration.Kind.RANDOM && given.containsKey(each.name()));
    }

    /** The scenarios that all random values share; a single one if none are given or drawn. */
    public Scenarios scenarios() {
        return futures().scenarios();
    }

    Sampler sampler() {
        return futures().sampler();
    }

    /** That of a random value holds its scenarios only once they have been asked for. */
    @Nullable
    Entry entry(String name) {
        return given.get(name);
    }

    /** Whether the set has no source but the headings or keys of a table of scenarios. */
    boolean isFilled(IndexSet<?> set) {
        Entry entry = given.get(set.toString());
        return entry != null && entry.rank() == Entry.LAST_RESORT;
    }

    private <T> IndexSet<T> recorded(IndexSet<T> set) {
        String origin = Objects.requireNonNull(given.get(set.toString())).origin();
        ledger.add(Extent.of(set, origin));
        set.orderBy(() -> SetOrder.of(set, origin.endsWith(TypedGrid.SORTED), ledger));
        set.keys = ledger.memberKeys();
        set.keys.declare(set.toString(), set.members());
        if (isFilled(set)) {
            FilledSets.doubt(set).ifPresent(doubt -> ledger.note(origin + ": " + doubt));
        }
        return set;
    }

    /** Reads a set's members, in the data's order. */
    public IndexSet<Object> set(String name) {
        return recorded(SetReader.members(required(name, "[\"a\", \"b\"]")));
    }

    /** Reads a set whose members all belong to another. */
    public <T> IndexSet<T> subset(String name, IndexSet<T> parent) {
        return recorded(SetReader.subset(required(name, "[...]"), parent));
    }

    /** Reads a set of tuples, each with one part from each of the given sets. */
    public IndexSet<List<Object>> tuples(String name, IndexSet<?>... parts) {
        return recorded(SetReader.tuples(required(name, "[[\"a\", \"b\"], [\"a\", \"c\"]]"), List.of(parts)));
    }

    /** Starts to read a param or a random value that is indexed by the given sets. */
    public Input input(String name, IndexSet<?>... sets) {
        Declaration declaration = declared.get(name);
        if (declaration == null) {
            throw new IllegalArgumentException(name + " is not among the binder's declarations");
        }
        return new Input(declaration, new Domain(name, List.of(sets)), this);
    }

    private Entry required(String set, String example) {
        Entry entry = given.get(set);
        if (entry == null) {
            throw new DataException("The data does not give the set " + set + ". List its members in a data file, as in"
                    + " {\"" + set + "\": " + example + "}, or with --set." + ledger.leftovers.hint(set));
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
