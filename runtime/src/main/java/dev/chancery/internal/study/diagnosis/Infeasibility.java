package dev.chancery.internal.study.diagnosis;

import dev.chancery.Diagnosis;
import dev.chancery.Name;
import dev.chancery.SolveOptions;
import dev.chancery.Status;
import dev.chancery.internal.model.Atom;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Levels;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Moments;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.model.verify.VerifiedPlan;
import dev.chancery.internal.solver.search.Session;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a small conflict in an infeasible model, and the level to which each chance constraint in it would have to fall. */
public final class Infeasibility {
    private static final int MOST_LEVELS = 10;
    private static final int MOST_BOUNDS = 200;

    /** Levels under an assumption have no steps of their own, and are found to this. */
    private static final double MOMENT_STEP = 1e-4;

    private final Specification model;
    private final Trials trials;
    private final List<Requirement> all;

    private Infeasibility(Specification model, Session clock) {
        this.model = model;
        trials = new Trials(clock);
        all = Stream.concat(model.constraints().stream(), model.chances().stream())
                .toList();
    }

    public static Diagnosis diagnose(Specification model, SolveOptions options) {
        try (Session clock = new Session(options)) {
            return new Infeasibility(model, clock).run();
        }
    }

    private Diagnosis run() {
        List<Integer> conflict = trials.narrow(
                IntStream.range(0, all.size()).boxed().toList(), chosen -> isImpossible(chosen, model.columns()));
        Map<Name, Double> reachable = new LinkedHashMap<>();
        conflict.stream()
                .map(i -> i - model.constraints().size())
                .filter(c -> c >= 0)
                .limit(MOST_LEVELS)
                .forEach(c -> highestLevel(c, conflict)
                        .ifPresent(level -> reachable.put(model.chances().get(c).name(), level)));
        List<Name> names =
                conflict.stream().map(i -> all.get(i).name()).distinct().toList();
        return new Diagnosis(names, boundsIn(conflict), reachable, List.of(), trials.complete());
    }

    private boolean isImpossible(List<Integer> chosen, List<Column> columns) {
        Map<Boolean, List<Requirement>> kinds = chosen.stream()
                .sorted()
                .collect(Collectors.partitioningBy(
                        i -> i < model.constraints().size(), Collectors.mapping(all::get, Collectors.toList())));
        return trials.solve(model, columns, kinds.getOrDefault(true, List.of()), kinds.getOrDefault(false, List.of()))
                        .status()
                == Status.INFEASIBLE;
    }

    /** With all other chance constraints if that leaves any level, or else with those in the conflict alone. */
    private OptionalDouble highestLevel(int chance, List<Integer> conflict) {
        OptionalDouble withAll = bisect(chance, model.chances());
        List<Requirement> eased = new ArrayList<>(model.chances());
        for (int c = 0; c < eased.size(); c++) {
            Requirement other = eased.get(c);
            eased.set(
                    c,
                    conflict.contains(model.constraints().size() + c)
                            ? other
                            : new Requirement(other.name(), 0, other.rows(), List.of()));
        }
        return withAll.isPresent() ? withAll : bisect(chance, eased);
    }

    /** Bisects between what a plan has reached and what is known to be out of reach. */
    private OptionalDouble bisect(int chance, List<Requirement> given) {
        Requirement asked = given.get(chance);
        double reached = -1;
        double beyond = asked.level();
        Moments under = asked.under();
        double level = under == null ? 0 : Math.max(MOMENT_STEP, under.leastLevel());
        for (int step = 0; beyond > reached + (under == null ? 4 * Levels.TOLERANCE : MOMENT_STEP); step++) {
            List<Requirement> chances = new ArrayList<>(given);
            chances.set(chance, asked.withLevel(level));
            Answer answer = trials.solve(model, model.columns(), model.constraints(), chances);
            VerifiedPlan plan = answer.plan();
            if (plan != null) {
                reached = Math.max(level, plan.chances().get(chance).achieved());
            } else if (reached < 0 || answer.status() != Status.INFEASIBLE) {
                break;
            } else {
                beyond = level;
            }
            // Levels come in steps, so every third trial asks whether anything at all lies above the best so far.
            level = step % 3 == 2 && under == null ? reached + 3 * Levels.TOLERANCE : 0.5 * (reached + beyond);
        }
        return reached < 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        under == null ? reached : Levels.rounded(MOMENT_STEP * Math.floor(reached / MOMENT_STEP)));
    }

    private List<Name> boundsIn(List<Integer> conflict) {
        BitSet used = new BitSet();
        conflict.stream().flatMap(i -> all.get(i).bodies()).forEach(body -> mark(body, used));
        List<Integer> bounded = IntStream.range(0, model.columns().size())
                .filter(i -> conflict.isEmpty() || used.get(i))
                .filter(i -> Double.isFinite(model.columns().get(i).lower())
                        || Double.isFinite(model.columns().get(i).upper()))
                .boxed()
                .toList();
        if (bounded.size() > MOST_BOUNDS && !conflict.isEmpty()) {
            return List.of();
        }
        return trials.narrow(bounded, kept -> isImpossible(conflict, withBoundsOnlyOn(bounded, kept))).stream()
                .map(i -> model.columns().get(i).name())
                .toList();
    }

    private void mark(Linear body, BitSet used) {
        for (int k = 0; k < body.size(); k++) {
            Atom atom = model.columns().get(body.column(k)).atom();
            if (atom != null && !used.get(body.column(k))) {
                atom.arguments().forEach(argument -> mark(argument, used));
            }
            used.set(body.column(k));
        }
    }

    /** A binary keeps its bounds, which are its type; freed whole numbers could make a trial run for ever. */
    private List<Column> withBoundsOnlyOn(List<Integer> bounded, List<Integer> kept) {
        List<Column> columns = new ArrayList<>(model.columns());
        Set<Integer> spared = new HashSet<>(kept);
        for (int i : bounded) {
            Column column = columns.get(i);
            if (!spared.contains(i) && !(column.integer() && column.lower() == 0 && column.upper() == 1)) {
                double reach = column.integer() ? 1e6 : Double.POSITIVE_INFINITY;
                columns.set(
                        i,
                        new Column(
                                column.name(),
                                column.lower() - reach,
                                column.upper() + reach,
                                column.integer(),
                                column.varies(),
                                null));
            }
        }
        return columns;
    }
}
