package dev.chancery.data;

import static dev.chancery.internal.numeric.NumberText.text;

import dev.chancery.Scenarios;
import dev.chancery.internal.input.text.Entry;
import dev.chancery.internal.input.text.Spelling;
import dev.chancery.internal.input.text.Tokens;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Finds the one list of scenarios that all random data share, with its probabilities. */
final class ScenarioReader {
    private static final String PROBABILITY = "probability";
    private static final String FREQUENCY = "frequency";
    private static final double SUM_TOLERANCE = 1e-6;

    private ScenarioReader() {}

    /** The keys that weigh the scenarios. A model that takes data under such a name keeps it for itself. */
    static List<String> weightKeys(List<Declaration> declarations) {
        List<String> keys = new ArrayList<>(List.of(PROBABILITY, FREQUENCY));
        boolean random = false;
        for (Declaration declaration : declarations) {
            random |= declaration.kind() == Declaration.Kind.RANDOM;
            if (declaration.kind() != Declaration.Kind.COMPUTED) {
                keys.remove(declaration.name());
            }
        }
        return random ? keys : List.of();
    }

    static Scenarios read(List<Declaration> declarations, Map<String, Entry> given) {
        List<Entry> lists = new ArrayList<>();
        for (Declaration declaration : declarations) {
            Entry entry = given.get(declaration.name());
            if (entry != null && declaration.kind() == Declaration.Kind.RANDOM) {
                lists.add(entry);
            }
        }
        List<Entry> weights = new ArrayList<>();
        for (String key : weightKeys(declarations)) {
            Entry entry = given.get(key);
            if (entry != null) {
                weights.add(entry);
            }
        }
        if (weights.size() > 1) {
            throw weights.get(1)
                    .fault("both frequency and probability (at "
                            + weights.get(0).place() + ") weigh the scenarios. Keep one.");
        }
        lists.addAll(weights);
        int count = commonLength(lists);
        return weights.isEmpty() ? Scenarios.equallyLikely(count) : weighted(weights.get(0), count);
    }

    private static int commonLength(List<Entry> lists) {
        int count = 1;
        for (int i = 0; i < lists.size(); i++) {
            Entry entry = lists.get(i);
            if (entry.tokens().kind(entry.at()) != Tokens.Kind.LIST) {
                throw entry.fault(entry.name() + " needs an array with one entry for each scenario, but is "
                        + entry.tokens().describe(entry.at()) + ". Put the scenarios outermost, in [ ].");
            }
            int length = entry.tokens().size(entry.at());
            if (length == 0) {
                throw entry.fault(entry.name() + " has no scenarios. Give at least one scenario.");
            }
            if (i > 0 && length != count) {
                Entry first = lists.get(0);
                throw entry.fault(entry.name() + " has " + Spelling.count(length, "scenario") + ", but " + first.name()
                        + " (at " + first.place() + ") has " + count + ". Give each one entry for every scenario.");
            }
            count = length;
        }
        return count;
    }

    private static Scenarios weighted(Entry entry, int count) {
        double[] weights = weights(entry, count);
        checkTotal(entry, Arrays.stream(weights).sum());
        return Scenarios.ofFrequencies(weights);
    }

    /** Scales the weights among the entries to sum to 1, and returns their sum before; the count if there are none. */
    static double normalise(List<Entry> run, List<Declaration> declarations, int count) {
        List<String> keys = weightKeys(declarations);
        double total = count;
        for (int i = 0; i < run.size(); i++) {
            Entry entry = run.get(i);
            if (keys.contains(entry.name()) && entry.tokens().kind(entry.at()) == Tokens.Kind.LIST) {
                double[] weights = weights(entry, count);
                total = Arrays.stream(weights).sum();
                Tokens scaled = new Tokens(at -> entry.place(), count);
                int list = scaled.open(Tokens.Kind.LIST);
                for (double weight : weights) {
                    scaled.addNumber(total == 0 ? 0 : weight / total);
                }
                scaled.close(list, count);
                run.set(i, new Entry(entry.name(), scaled, list, entry.origin()));
            }
        }
        return total;
    }

    static double[] weights(Entry entry, int count) {
        double[] weights = new double[count];
        Tokens tokens = entry.tokens();
        for (int s = 0; s < count; s++) {
            int at = entry.at() + 1 + s;
            if (!Double.isFinite(tokens.number(at)) || tokens.number(at) < 0) {
                throw tokens.fault(
                        at,
                        entry.name() + " of scenario " + (s + 1) + " is " + tokens.describe(at)
                                + ". Give a number that is 0 or more.");
            }
            weights[s] = tokens.number(at);
        }
        return weights;
    }

    static void checkTotal(Entry entry, double sum) {
        if (sum == 0 || Double.isInfinite(sum)) {
            throw entry.fault(entry.name() + " sums to " + text(sum) + ". Give a positive, finite total.");
        }
        // The slack admits a sum that misses 1 by exactly the tolerance, as three times 0.333333 does.
        if (entry.name().equals(PROBABILITY) && Math.abs(sum - 1) > SUM_TOLERANCE + 1e-12) {
            throw entry.fault(
                    "probability sums to " + text(sum)
                            + ", not 1. Correct it, or name it frequency to have it scaled, as --column frequency=probability does in a table.");
        }
    }
}
