package dev.chancery.internal.solver.strategy.tree;

import dev.chancery.Method;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.cuts.CutRound;
import dev.chancery.internal.solver.formulation.Encoding;
import dev.chancery.internal.solver.formulation.Formulations;
import dev.chancery.internal.solver.formulation.Reformulation;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.ScenarioRow;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Repair;
import dev.chancery.internal.solver.search.ScipRun;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.strategy.Strategy;
import dev.chancery.internal.solver.strategy.Task;
import dev.chancery.scip.internal.Scip;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Solves a reformulation in SCIP until a verified plan meets the bound. */
public final class BranchAndCut implements Strategy {
    private static final int ATTEMPTS = 6;

    /**
     * SCIP's tolerances are relative, and a binary a hair above 0 can switch a row off, so its optimum may fail our check
     * or cost more once repaired. Its bound stays valid, and the solve is then repeated at the next level.
     */
    private enum Strictness {
        USUAL,
        TIGHT_TOLERANCES,
        INDICATORS_ONLY
    }

    private final Method method;
    private final boolean tuned;

    /** Sets that SCIP dropped although they are slightly too likely, since its tolerance on the risk is wider than ours. */
    private final List<Map.Entry<Chance, BitSet>> overdrawn = new ArrayList<>();

    /** Whether SCIP has failed or been refuted, so that it runs without presolving and scales its programs harder. */
    private boolean careful;

    /** The method names the formulation. */
    public BranchAndCut(Method method) {
        this(method, method != Method.BIG_M);
    }

    private BranchAndCut(Method method, boolean tuned) {
        this.method = method;
        this.tuned = tuned;
    }

    /** The tightened formulation under SCIP's own settings, and with none of our cuts. */
    public static BranchAndCut untuned() {
        return new BranchAndCut(Method.TIGHTENED, false);
    }

    @Override
    public Fit fit(Task task) {
        Problem problem = task.problem();
        String what = Formulations.names(problem, method) + " in SCIP";
        if (!tuned && method != Method.BIG_M) {
            return Fit.unless(task.lacksChoice(), what + " under its own settings", "they suit some models better");
        }
        if (method == Method.SCENARIO_FREE && problem.chances.stream().noneMatch(problem::isBinary)) {
            return new Fit(false, what, "no chance constraint has binary decisions alone");
        }
        if (method == Method.EXTENDED
                && problem.chances.stream()
                        .flatMap(chance -> chance.rows.stream())
                        .allMatch(ScenarioRow::hasRandomCoefficients)) {
            return new Fit(false, what, "every row has random coefficients");
        }
        boolean asked = method == task.method && method != Method.AUTO;
        return new Fit(
                true, what, asked ? "it was asked for" : task.lacksChoice().orElse("it can finish any model"));
    }

    @Override
    public void run(Task task) {
        Search search = task.search();
        Problem problem = task.problem();
        careful = task.session.isCareful();
        Deque<Strictness> levels = new ArrayDeque<>(List.of(Strictness.values()));
        for (int attempt = 0; attempt < ATTEMPTS && !levels.isEmpty() && !search.isOver(); attempt++) {
            Reformulation built =
                    Formulations.build(problem, method, task.session, levels.peek() == Strictness.INDICATORS_ONLY);
            built.encodings().forEach(encoding -> encoding.methods().forEach(search::ran));
            int excluded = overdrawn.size();
            try (Scip scip = new Scip(task.session.logs())) {
                if (!built.loadInto(scip, task.session)) {
                    return;
                }
                addRows(scip, built, task);
                tune(scip, problem, task.session, attempt > 0);
                addPlugins(scip, built, problem, search);
                double bound = ScipRun.solve(scip, search, built::lift);
                double[] values = scip.best();
                if (values != null && !Repair.offer(problem, values, search)) {
                    noteOverdrawn(built, values);
                }
                search.believe(bound);
                careful |= scip.hasFailed();
            }
            if (overdrawn.size() == excluded) {
                levels.remove();
            }
        }
        if (task.session.hasScipLimits() && task.goal().isPresent()) {
            task.end();
        }
    }

    private void addRows(Scip scip, Reformulation built, Task task) {
        if (Double.isFinite(task.floor())
                && (method != Method.BIG_M || !built.indicators().isEmpty())) {
            task.problem().costWellAbove(task.floor()).addTo(scip);
        }
        for (Encoding encoding : built.encodings()) {
            for (Map.Entry<Chance, BitSet> entry : overdrawn) {
                if (entry.getKey().equals(encoding.chance)) {
                    int[] columns =
                            entry.getValue().stream().map(encoding::dropColumn).toArray();
                    scip.addConstraint("overdrawn", columns, Vectors.filled(columns.length, 1), 0, columns.length - 1);
                }
            }
        }
    }

    private void tune(Scip scip, Problem problem, Session session, boolean tight) {
        if (method != Method.BIG_M) {
            Tuning.apply(scip, tuned && !problem.chances.isEmpty(), problem.hasIntegers());
        }
        if (session.isAside()) {
            Tuning.forPlans(scip);
        }
        if (careful) {
            scip.presolving(Scip.Setting.OFF);
            scip.set("lp/scaling", 2);
        }
        if (tight) {
            scip.set("numerics/feastol", 1e-9);
        }
    }

    private void addPlugins(Scip scip, Reformulation built, Problem problem, Search search) {
        List<Chance> handled = built.encodings().stream()
                .filter(Encoding::isScenarioFree)
                .map(encoding -> encoding.chance)
                .toList();
        if (!handled.isEmpty()) {
            scip.include(new BinaryHandler(problem, handled, search.session));
            FlipHeuristic heuristic = new FlipHeuristic(problem, built, search);
            heuristic.start();
            scip.include(heuristic, 1);
        }
        List<CutRound> rounds = cuts(problem, built, search.session);
        if (!rounds.isEmpty()) {
            Tuning.includeCuts(
                    scip,
                    new PluginSeparator(rounds, problem, built.program().size(), search.session),
                    handled.size() == built.encodings().size());
        }
    }

    private List<CutRound> cuts(Problem problem, Reformulation built, Session session) {
        return !tuned || session.isCareful() ? List.of() : PluginSeparator.rounds(problem, built, session);
    }

    private void noteOverdrawn(Reformulation built, double[] values) {
        for (Encoding encoding : built.encodings()) {
            BitSet dropped = new BitSet();
            for (int s = 0; s < encoding.chance.scenarios(); s++) {
                dropped.set(s, encoding.dropColumn(s) >= 0 && values[encoding.dropColumn(s)] > 0.5);
            }
            if (encoding.chance.probability(dropped) > encoding.chance.risk) {
                overdrawn.add(Map.entry(encoding.chance, dropped));
            }
        }
    }

    @Override
    public Optional<Shape> shape(Task task) {
        Reformulation built = Formulations.build(task.problem(), method, task.session, false);
        List<SparseRow> rows = new ArrayList<>(built.program().rows);
        rows.addAll(built.lazyRows());
        built.indicators().forEach(indicator -> rows.add(indicator.row()));
        Set<String> cuts = new TreeSet<>();
        cuts(task.problem(), built, task.session).forEach(round -> cuts.addAll(round.families()));
        Set<String> parts = new LinkedHashSet<>();
        built.encodings().forEach(encoding -> parts.addAll(encoding.methods()));
        String what = parts.isEmpty() ? fit(task).what() : String.join(" + ", parts) + " in SCIP";
        return Optional.of(new Shape(what, "reformulated", built.program().size(), rows, cuts));
    }
}
