package dev.chancery.internal.solver.strategy.pricing;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.scip.internal.Lp;
import dev.chancery.scip.internal.Proof;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The Dantzig-Wolfe relaxation, in which each block takes a mixture of its feasible fillings. Only some are columns of
 * the program. A block's shares sum to 1, so whatever multipliers prove of those holds for all fillings once each
 * block's most negative reduced cost is added; the same goes for a proof of infeasibility. The rows are the links, then
 * one for each block, then one that counts the blocks in use.
 */
final class FillingProgram implements AutoCloseable {

    /** A share is at most 1. A bound beyond that never binds, and keeps round-off from voiding a proof. */
    private static final double MOST_SHARE = 2;

    private static final double MOST_EASING = 1000;

    private final Problem problem;
    private final List<SparseRow> links;
    private final List<Block> blocks;
    private final Pricer pricer;
    private final int[] shared;
    private final Session session;

    /** By column of the problem: its terms in the links. */
    private final SparseRow[] terms;

    /**
     * The columns after the shared ones. Each eases one side of a row at a high cost, so that the first fillings are sought
     * by their costs too. With them the program is still a relaxation.
     */
    private final int[] easings;

    /** In the order of the program's columns, which come last; each with the last solve that used it. */
    private Map<Filling, Long> fillings = new LinkedHashMap<>();

    private Lp lp;
    private long solves;

    /** Which fillings a solve accounts for. */
    enum Scope {
        /** Those that are found soon, so that its bound is an estimate. */
        LIKELY,
        LISTED,
        ALL
    }

    private record Filling(int block, BitSet chosen) {}

    /**
     * @param bound no plan of the part costs less
     * @param point the problem's values and then the number of blocks in use; empty if the program gave none
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Relaxed(double bound, double[] point) {}

    FillingProgram(Blocks structure, Session session) {
        this.session = session;
        problem = structure.problem;
        links = structure.links;
        blocks = structure.build();
        shared = structure.sharedColumns();
        RowBuilder[] columns =
                Stream.generate(RowBuilder::new).limit(problem.size()).toArray(RowBuilder[]::new);
        for (int r = 0; r < links.size(); r++) {
            for (int k = 0; k < links.get(r).columns.length; k++) {
                columns[links.get(r).columns[k]].add(r, links.get(r).values[k]);
            }
        }
        terms = Arrays.stream(columns).map(column -> column.atLeast("", 0)).toArray(SparseRow[]::new);
        pricer = new Pricer(problem, blocks, terms, session);
        easings = IntStream.range(shared.length, shared.length + 2 * (countingRow() + 1))
                .toArray();
        lp = emptyProgram();
        addPlan(new double[problem.size()]);
    }

    private int countingRow() {
        return links.size() + blocks.size();
    }

    private Lp emptyProgram() {
        Lp program = new Lp(session);
        links.forEach(row -> program.addRow(new int[0], new double[0], row.lower, row.upper));
        blocks.forEach(block -> program.addRow(new int[0], new double[0], 1, 1));
        program.addRow(new int[0], new double[0], 0, blocks.size());
        for (int i : shared) {
            program.addColumn(problem.cost[i], problem.lower[i], problem.upper[i], terms[i].columns, terms[i].values);
        }
        double price = 1 + 2 * Vectors.maxAbs(problem.cost);
        for (int k = 0; k < easings.length; k++) {
            program.addColumn(price, 0, 0, new int[] {k / 2}, new double[] {k % 2 == 0 ? 1 : -1});
        }
        return program;
    }

    private void ease(double most) {
        lp.setBounds(easings, new double[easings.length], Vectors.filled(easings.length, most));
    }

    /** Adds those of a point's fillings that are feasible. Call it only before {@link #solve}. */
    void addPlan(double[] plan) {
        for (int b = 0; b < blocks.size(); b++) {
            BitSet chosen = blocks.get(b).where(i -> plan[i] > 0.5);
            if (blocks.get(b).allows(chosen)) {
                add(new Filling(b, chosen), solves);
            }
        }
    }

    private boolean add(Filling filling, long lastUse) {
        if (fillings.putIfAbsent(filling, lastUse) != null) {
            return false;
        }
        double[] dense = new double[countingRow() + 1];
        int[] columns = columnsOf(filling);
        Arrays.stream(columns).forEach(i -> terms[i].addTo(dense, 1));
        dense[links.size() + filling.block()] = 1;
        dense[countingRow()] = Math.min(1, columns.length);
        SparseRow column = SparseRow.atLeast("", dense, 0);
        lp.addColumn(Vectors.sum(Vectors.select(problem.cost, columns)), 0, MOST_SHARE, column.columns, column.values);
        return true;
    }

    private int[] columnsOf(Filling filling) {
        return filling.chosen().stream()
                .map(k -> blocks.get(filling.block()).columns[k])
                .toArray();
    }

    /** Columns that are not used slow every solve. The empty fillings stay, as no pricing finds them. */
    private void forgetIdleFillings() {
        int kept = 300 + 6 * countingRow();
        if (fillings.size() > 2 * kept) {
            Map<Filling, Long> old = fillings;
            long recent = old.values().stream()
                    .sorted(Comparator.reverseOrder())
                    .skip(kept)
                    .findFirst()
                    .orElseThrow();
            fillings = new LinkedHashMap<>();
            lp.close();
            lp = emptyProgram();
            old.forEach((filling, lastUse) -> {
                if (lastUse > recent || filling.chosen().isEmpty()) {
                    add(filling, lastUse);
                }
            });
        }
    }

    private void restrict(double[] lower, double[] upper) {
        pricer.restrict(lower, upper);
        for (int k = 0; k < shared.length; k++) {
            lp.setBounds(k, lower[shared[k]], upper[shared[k]]);
        }
        int column = shared.length + easings.length;
        for (Filling filling : fillings.keySet()) {
            boolean allowed = pricer.allows(filling.block(), filling.chosen());
            if (allowed != (lp.upper(column) > 0)) {
                lp.setBounds(column, 0, allowed ? MOST_SHARE : 0);
            }
            column++;
        }
        lp.setSides(countingRow(), lower[problem.size()], upper[problem.size()]);
        session.spend(20 + fillings.size() / 10);
    }

    /**
     * Generates fillings within bounds, which are indexed as a point is, until none would help.
     *
     * @param enough whether to stop sooner, given what is known so far
     */
    Relaxed solve(double[] lower, double[] upper, Scope scope, Predicate<Relaxed> enough) {
        forgetIdleFillings();
        restrict(lower, upper);
        ease(MOST_EASING);
        double bound = Double.NEGATIVE_INFINITY;
        while (true) {
            Lp.Status status = lp.solve();
            if (status != Lp.Status.OPTIMAL && status != Lp.Status.INFEASIBLE) {
                return new Relaxed(bound, new double[0]);
            }
            boolean feasible = status == Lp.Status.OPTIMAL;
            boolean eased = feasible && Vectors.max(Vectors.select(lp.values(), easings)) > 1e-9;
            Proof proof = lp.proof();
            double[] point = feasible && !eased ? point(lp.values()) : new double[0];
            int known = fillings.size();
            double proved = generate(proof, feasible, scope);
            if (!feasible && proved > 0.5 * proof.bound()) {
                return new Relaxed(Double.POSITIVE_INFINITY, point);
            }
            bound = feasible ? Math.max(bound, proved + problem.offset) : bound;
            Relaxed relaxed = new Relaxed(bound, point);
            if ((fillings.size() == known && !eased) || enough.test(relaxed)) {
                return relaxed;
            }
            if (fillings.size() == known) {
                ease(0);
            }
        }
    }

    /** Adds fillings that undo a proof, by the quickest way that finds any. Returns what it proves of all in scope. */
    private double generate(Proof proof, boolean withCosts, Scope scope) {
        int known = fillings.size();
        double rest = withoutFillings(proof);
        double slack = (withCosts ? 1e-9 * (1 + Math.abs(proof.bound())) : 0.25 * proof.bound()) / blocks.size();
        ToDoubleFunction<Scope> price = way -> pricer.price(
                proof.multipliers(), withCosts, slack, way, (chosen, block) -> add(new Filling(block, chosen), solves));
        double proved = rest + price.applyAsDouble(scope == Scope.ALL ? Scope.LIKELY : scope);
        if (fillings.size() > known || scope == Scope.LISTED) {
            return proved;
        }
        return scope == Scope.ALL ? rest + price.applyAsDouble(scope) : proof.bound();
    }

    /** A proof's bound less the terms of the fillings that pricing accounts for. */
    private double withoutFillings(Proof proof) {
        double bound = proof.bound();
        int column = shared.length + easings.length;
        for (Filling filling : fillings.keySet()) {
            bound -= filling.chosen().isEmpty() ? 0 : Math.min(0, proof.reducedCosts()[column]) * lp.upper(column);
            column++;
        }
        return bound;
    }

    /** See {@link Pricer#list}. Call it after solving within the problem's own bounds. */
    Optional<Pricer.Listing> list(double cost) {
        return lp.solve() == Lp.Status.OPTIMAL && Double.isFinite(lp.proof().bound())
                ? pricer.list(lp.proof(), cost)
                : Optional.empty();
    }

    private double[] point(double[] values) {
        double[] point = new double[problem.size() + 1];
        int column = 0;
        for (int i : shared) {
            point[i] = values[column++];
        }
        column += easings.length;
        solves++;
        for (Map.Entry<Filling, Long> entry : fillings.entrySet()) {
            double share = values[column++];
            if (share > 1e-9) {
                entry.setValue(solves);
                Arrays.stream(columnsOf(entry.getKey())).forEach(i -> point[i] += share);
                point[problem.size()] += entry.getKey().chosen().isEmpty() ? 0 : share;
            }
        }
        return point;
    }

    @Override
    public void close() {
        lp.close();
    }
}
