package dev.chancery.internal.solve;

import dev.chancery.Method;
import dev.chancery.internal.Vectors;
import dev.chancery.internal.binary.BinaryHandler;
import dev.chancery.internal.cuts.CutRound;
import dev.chancery.internal.formulation.Encoding;
import dev.chancery.internal.formulation.Formulations;
import dev.chancery.internal.formulation.Reformulation;
import dev.chancery.internal.problem.Chance;
import dev.chancery.internal.problem.Problem;
import dev.chancery.internal.problem.SparseRow;
import dev.chancery.internal.run.ScipRun;
import dev.chancery.internal.run.Search;
import dev.chancery.internal.run.Session;
import dev.chancery.internal.scip.Scip;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * Solves a reformulation in SCIP until a verified plan meets the bound. SCIP's tolerances are relative, and a binary a
 * hair above 0 can switch a row off, so its optimum may fail our check or cost more once repaired. Its bound stays
 * valid, and the solve is then repeated more strictly: first with tight tolerances, then with indicators for every M.
 */
final class BranchAndCut {
    private static final int ATTEMPTS = 6;

    private final Problem problem;
    private final Method method;
    private final Search search;
    private final Session session;

    /** Whether SCIP has failed or been refuted, so that it runs without presolving and scales its programs harder. */
    private boolean careful;

    private final List<Map.Entry<Chance, BitSet>> overdrawn = new ArrayList<>();

    BranchAndCut(Problem problem, Method method, Search search) {
        this.problem = problem;
        this.method = method;
        this.search = search;
        session = search.session;
        careful = session.isCareful();
    }

    /** The objective must be bounded below on the relaxation once {@code floor}, a valid bound, is imposed. */
    void run(double floor) {
        for (int attempt = 0; attempt < ATTEMPTS && !search.isOver(); attempt++) {
            boolean strict = attempt > 0;
            if (attempt - overdrawn.size() > 2) {
                return;
            }
            Reformulation reformulation = Formulations.build(problem, method, session, attempt - overdrawn.size() > 1);
            reformulation.encodings().forEach(encoding -> encoding.methods().forEach(search::ran));
            try (Scip scip = new Scip(session.options().solverLog())) {
                if (!reformulation.loadInto(scip, session)) {
                    return;
                }
                if (Double.isFinite(floor)
                        && (method != Method.BIG_M
                                || !reformulation.indicators().isEmpty())) {
                    // Well below the bound, so that the row never shapes a solution.
                    SparseRow row = problem.costBetween(floor - 1 - 0.1 * Math.abs(floor), Double.POSITIVE_INFINITY);
                    scip.addConstraint(row.name, row.columns, row.values, row.lower, row.upper);
                }
                configure(scip, reformulation, strict);
                solve(scip, reformulation);
            }
        }
    }

    private void configure(Scip scip, Reformulation reformulation, boolean strict) {
        if (method != Method.BIG_M) {
            Tuning.apply(scip, problem);
        }

        // SCIP solves a component in one go, and meanwhile has no plan to give; so only the easy ones go that way.
        if (method != Method.BIG_M) {
            scip.set("constraints/components/maxintvars", 60);
            scip.set("constraints/components/nodelimit", 500);
        }
        if (careful) {
            scip.presolving(Scip.Setting.OFF);
            scip.set("lp/scaling", 2);
        }
        if (strict) {
            scip.set("numerics/feastol", 1e-9);
        }
        for (Encoding encoding : reformulation.encodings()) {
            overdrawn.stream()
                    .filter(entry -> entry.getKey().equals(encoding.chance))
                    .forEach(entry -> {
                        int[] columns = entry.getValue().stream()
                                .map(encoding::dropColumn)
                                .toArray();
                        scip.addConstraint(
                                "overdrawn", columns, Vectors.filled(columns.length, 1), 0, columns.length - 1);
                    });
        }
        List<Chance> handled = reformulation.encodings().stream()
                .filter(Encoding::isScenarioFree)
                .map(encoding -> encoding.chance)
                .toList();
        if (!handled.isEmpty()) {
            BinaryHandler handler = new BinaryHandler(problem, handled, session);
            scip.include(handler);
            FlipHeuristic heuristic = new FlipHeuristic(problem, reformulation, search);
            heuristic.start();
            scip.include(heuristic, 1);
        }
        if (method != Method.BIG_M && !session.isCareful()) {
            List<CutRound> rounds = PluginSeparator.rounds(problem, reformulation, session);
            if (!rounds.isEmpty()) {
                Tuning.includeCuts(
                        scip,
                        new PluginSeparator(rounds, reformulation.program().size(), session),
                        handled.size() == reformulation.encodings().size());
            }
        }
    }

    private void solve(Scip scip, Reformulation reformulation) {
        double bound = ScipRun.solve(scip, search);
        double[] values = scip.best();

        if (values != null && !Repair.offer(problem, values, search)) {
            noteOverdrawn(reformulation, values);
        }
        search.believe(bound);
        careful |= scip.hasFailed();
    }

    /** SCIP's tolerance on the risk row is wider than ours, so it may drop a set that is slightly too likely. */
    private void noteOverdrawn(Reformulation reformulation, double[] values) {
        for (Encoding encoding : reformulation.encodings()) {
            BitSet dropped = new BitSet();
            for (int s = 0; s < encoding.chance.scenarios(); s++) {
                dropped.set(s, encoding.dropColumn(s) >= 0 && values[encoding.dropColumn(s)] > 0.5);
            }
            if (encoding.chance.probability(dropped) > encoding.chance.risk) {
                overdrawn.add(Map.entry(encoding.chance, dropped));
            }
        }
    }
}
