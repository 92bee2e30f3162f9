package dev.chancery.internal.model.verify;

import dev.chancery.Name;
import dev.chancery.RiskOutcome;
import dev.chancery.Scenarios;
import dev.chancery.Spread;
import dev.chancery.internal.model.Atom;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Levels;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Lookup;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.Tail;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What can be read off a plan beside its decisions: named values, risk measures and slacks. Each is worked out once. */
public final class Readings {

    private final Specification model;
    private final VerifiedPlan plan;
    private final Valuation valuation;
    private @Nullable List<NamedValue> values;
    private @Nullable List<RiskOutcome> risks;
    private @Nullable List<NamedRow> rows;
    private @Nullable Lookup<List<Integer>> byConstraint;
    private double @Nullable [] slacks;

    /** The three figures of a value that is not random are equal. */
    public record NamedValue(Name name, boolean random, Spread spread) {}

    Readings(Specification model, VerifiedPlan plan) {
        this.model = model;
        this.plan = plan;
        valuation = plan.valuation();
    }

    public synchronized List<NamedValue> values() {
        if (values == null) {
            values = model.legend().values().entrySet().stream()
                    .map(each -> new NamedValue(
                            each.getKey(),
                            each.getValue().varies(model.columns()),
                            spread(valuation.of(each.getValue()), model.scenarios())))
                    .toList();
        }
        return values;
    }

    public static Spread spread(Coefficient value, Scenarios scenarios) {
        DoubleSummaryStatistics range = IntStream.range(0, value.isRandom() ? scenarios.count() : 1)
                .filter(s -> !value.isRandom() || scenarios.probability(s) > 0)
                .mapToDouble(value::at)
                .summaryStatistics();
        double mean = Math.max(range.getMin(), Math.min(range.getMax(), value.mean(scenarios)));
        return new Spread(mean + 0.0, range.getMin() + 0.0, range.getMax() + 0.0);
    }

    /** Each risk measure of the decisions, by where it first stands. */
    public synchronized List<RiskOutcome> risks() {
        risks = risks == null ? findRisks() : risks;
        return risks;
    }

    private List<RiskOutcome> findRisks() {
        List<RiskOutcome> found = new ArrayList<>();
        if (model.measuresRisk()) {
            AtomWalk walk = new AtomWalk(
                    model, (place, column) -> measure(place, column).ifPresent(found::add));
            model.legend().values().forEach((name, value) -> walk.visit(name, value.linear()));
            walk.visitModel();
        }
        return List.copyOf(found);
    }

    private Optional<RiskOutcome> measure(Name place, int column) {
        Atom atom = model.columns().get(column).atom();
        if (atom instanceof Atom.WorstCvar worst) {
            atom = worst.under(valuation.worst(column).weights);
        }
        if (!(atom instanceof Atom.Cvar || atom instanceof Atom.ValueAtRisk)) {
            return Optional.empty();
        }
        double level = atom instanceof Atom.Cvar cvar ? cvar.level() : ((Atom.ValueAtRisk) atom).level();
        double[] losses = valuation.spread(atom.arguments().get(0));
        double[] probabilities = Tail.probabilities(model.scenarios());
        double quantile = Tail.valueAtRisk(Math.max(level, 3 * Levels.TOLERANCE), losses, probabilities) + 0.0;
        double value = atom instanceof Atom.Cvar ? Tail.cvar(level, losses, probabilities) + 0.0 : quantile;
        return Optional.of(new RiskOutcome(place, atom.word(), Levels.rounded(level), value, quantile));
    }

    public synchronized List<NamedRow> rows() {
        rows = rows == null ? NamedRow.all(model) : rows;
        return rows;
    }

    /** The places among the rows of those of one constraint, if there is one of that name. */
    public synchronized Optional<List<Integer>> rowsOf(Name constraint) {
        if (byConstraint == null) {
            Lookup<List<Integer>> all = new Lookup<>();
            model.requirements().forEach(each -> all.add(each.name(), new ArrayList<>()));
            for (int r = 0; r < rows().size(); r++) {
                all.find(rows().get(r).owner().name()).orElseThrow().add(r);
            }
            byConstraint = all;
        }
        return byConstraint.find(constraint);
    }

    /** In the order of the rows. */
    public synchronized double[] slacks() {
        if (slacks == null) {
            List<BitSet> dropped = plan.dropped();
            slacks = rows().stream().mapToDouble(row -> slack(row, dropped)).toArray();
        }
        return slacks;
    }

    private double slack(NamedRow row, List<BitSet> dropped) {
        Linear body = row.relation().body();
        Coefficient activity = valuation.margin(row.relation());
        int tightest = -1;
        for (int s = 0; s < model.scenarios().count() && (tightest < 0 || activity.isRandom()); s++) {
            if ((tightest < 0 || activity.at(s) < activity.at(tightest)) && row.counts(s, model.scenarios(), dropped)) {
                tightest = s;
            }
        }
        if (tightest < 0 || activity.at(tightest) == Double.POSITIVE_INFINITY) {
            return Double.POSITIVE_INFINITY;
        }
        double margin = activity.at(tightest);
        return row.relation().equality() || margin <= valuation.tolerance(body, tightest) ? 0 : margin;
    }
}
