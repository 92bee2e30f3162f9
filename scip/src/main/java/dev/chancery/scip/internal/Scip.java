package dev.chancery.scip.internal;

import static dev.chancery.scip.internal.Messages.check;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One minimisation problem in SCIP. Columns are numbered from 0 in order of creation, and Java's infinities stand for
 * SCIP's. An instance belongs to one thread; any number may solve at once.
 */
public final class Scip implements AutoCloseable {
    /** How much effort a group of SCIP's plugins spends. */
    public enum Setting {
        DEFAULT(0),
        AGGRESSIVE(1),
        FAST(2),
        OFF(3);

        private final int code;

        Setting(int code) {
            this.code = code;
        }
    }

    /** How a solve ended. */
    public enum Outcome {
        /** Optimal within the gap limit. */
        OPTIMAL,
        /** No solution exists, or none below the objective limit. */
        INFEASIBLE,
        UNBOUNDED,
        INFEASIBLE_OR_UNBOUNDED,
        /** A limit or an interruption came first, or a part of the tree was given up. */
        STOPPED,
        /** SCIP met an error that it could not get past. Its solutions stand, but it has no bound. */
        FAILED
    }

    private final NativeProblem problem;
    private final Interruption interruption;
    private final Plugins plugins;
    private final Meter meter = new Meter();
    private boolean failed;

    /** Creates an empty problem. With {@code log}, SCIP reports on standard error. */
    public Scip(boolean log) {

        Loader.library();
        long[] created = {0};
        // SCIP fills a few process-wide tables the first time that it includes its plugins.
        synchronized (Scip.class) {
            check(ProblemApi.SCIPcreate(created));
            Messages.install(created[0], log);
            check(ProblemApi.SCIPincludeDefaultPlugins(created[0]));
        }
        check(ProblemApi.SCIPcreateProbBasic(created[0], "chancery"));
        problem = new NativeProblem(created[0]);
        interruption = new Interruption(created[0], meter);
        plugins = new Plugins(problem, interruption, meter);
        set("misc/catchctrlc", false);
        // In SCIP 10.0.0 this step can cut off the optimum of a row with whole coefficients and a fractional side.
        set("constraints/linear/simplifyinequalities", false);
        if (!log) {
            set("display/verblevel", 0);
        }
    }

    /** Whether SCIP has been loaded, so that a fault is no longer one of the installation. */
    public static boolean isLoaded() {
        return Loader.isLoaded();
    }

    /** Adds a column and returns its number. An integer column within 0..1 is binary. */
    public int addColumn(String name, double lo, double hi, double cost, boolean integer) {
        building();
        return problem.addColumn(name, lo, hi, cost, integer);
    }

    public int columns() {
        return problem.columns();
    }

    public void addConstraint(String name, int[] columns, double[] values, double lo, double hi) {
        building();
        problem.add(problem.linear(name, columns, values, lo, hi, false));
    }

    /** Adds a constraint that enters the LP only when violated, and may leave it again. */
    public void addLazyConstraint(String name, int[] columns, double[] values, double lo, double hi) {
        building();
        problem.add(problem.linear(name, columns, values, lo, hi, true));
    }

    /** Requires {@code row >= lo} whenever the binary column has the active value. */
    public void addIndicator(String name, int binary, boolean activeValue, int[] columns, double[] values, double lo) {
        building();
        problem.addIndicator(name, binary, activeValue, columns, values, lo);
    }

    /** Requires a weighted sum of squares to be at most a column, or at most 0 for the column -1. */
    public void addSquares(String name, int[] columns, double[] weights, int atMost) {
        building();
        problem.addSquares(name, columns, weights, atMost);
    }

    /** Has SCIP branch on this column before the others. */
    public void branchFirst(int column) {
        check(ProblemApi.SCIPchgVarBranchPriority(building(), problem.variable(column), 1));
    }

    public void addObjectiveOffset(double offset) {
        check(ProblemApi.SCIPaddOrigObjoffset(building(), offset));
    }

    /** Sets a parameter of any type; throws {@link ParameterException} for an unknown name or a bad value. */
    public void set(String parameter, Object value) {
        Parameters.set(problem.scip(), parameter, value.toString());
    }

    /** Resets all parameters of presolving; call it before setting any of them singly. */
    public void presolving(Setting setting) {
        check(ProblemApi.SCIPsetPresolving(problem.scip(), setting.code, 1));
    }

    /** Resets the parameters of all heuristics included so far. */
    public void heuristics(Setting setting) {
        check(ProblemApi.SCIPsetHeuristics(problem.scip(), setting.code, 1));
    }

    /** Resets the parameters of all separation included so far, that of handlers too. */
    public void separating(Setting setting) {
        meter.separating(setting);
        check(ProblemApi.SCIPsetSeparating(problem.scip(), setting.code, 1));
    }

    /** Looks only for solutions better than the limit. {@link #best} may still return a worse one. */
    public void objectiveLimit(double limit) {
        check(ProblemApi.SCIPsetObjlimit(building(), NativeProblem.toScip(limit)));
    }

    /** Offers a solution, dropped if infeasible. SCIP tries to complete one that gives only the first columns. */
    public void addStart(double[] values) {
        check(ProblemApi.SCIPaddSolFree(building(), problem.solution(values), new int[1]));
    }

    /** Adds a handler, and turns off what assumes that SCIP sees every constraint: symmetry, restarts, components. */
    public void include(Handler handler) {
        building();
        plugins.include(handler);
    }

    /** Adds a separator for each depth that is a multiple of the frequency; 0 means the root alone. */
    @SuppressWarnings("overloads") // a lambda needs its type named
    public void include(Separator separator, int frequency) {
        building();
        plugins.includeSeparator(separator, frequency);
    }

    /** Adds a heuristic for each depth that is a multiple of the frequency; 0 means the root alone. */
    @SuppressWarnings("overloads")
    public void include(Heuristic heuristic, int frequency) {
        building();
        plugins.includeHeuristic(heuristic, frequency);
    }

    /** Calls the listener around nodes and after presolving rounds, LP solves and new incumbents. */
    public void onProgress(Consumer<Node> listener) {
        plugins.onProgress(listener);
    }

    /** Solves, or resumes after a limit was raised, until any thread finds that it must stop. Throws what a callback threw. */
    public Outcome solve(Pace pace) {
        if (!problem.isTransformed()) {
            plugins.transform();
        }
        meter.pace = pace;
        int code = interruption.solve(problem.scip(), pace);
        Messages.takeErrors();
        plugins.rethrow();
        failed = code != Messages.OKAY;
        if (failed || problem.leastGivenUp() < Double.POSITIVE_INFINITY) {
            return failed ? Outcome.FAILED : Outcome.STOPPED;
        }
        return switch (ProblemApi.SCIPgetStatus(problem.scip())) {
            case 1, 25 -> Outcome.OPTIMAL;
            case 2 -> Outcome.INFEASIBLE;
            case 3 -> Outcome.UNBOUNDED;
            case 4 -> Outcome.INFEASIBLE_OR_UNBOUNDED;
            default -> Outcome.STOPPED;
        };
    }

    public boolean hasFailed() {
        return failed;
    }

    /** The best solution found, for all columns, or null. */
    public double @Nullable [] best() {
        long solution = problem.isTransformed() ? ProblemApi.SCIPgetBestSol(problem.scip()) : 0;
        if (solution == 0) {
            return null;
        }
        double[] values = new double[problem.columns()];
        problem.read(solution, values);
        return values;
    }

    /** The proven lower bound on the objective. */
    public double dualBound() {
        return problem.isTransformed() && !failed ? problem.dualBound() : Double.NEGATIVE_INFINITY;
    }

    public long nodes() {
        return ProblemApi.SCIPgetNTotalNodes(problem.scip());
    }

    /** Replaces an empty problem by that of a file. It may be a maximisation, and its columns have no numbers. */
    public void read(Path file) {
        String name = file.toString();
        check(ProblemApi.SCIPreadProb(building(), name, name.substring(name.lastIndexOf('.') + 1)));
    }

    @Override
    public void close() {
        problem.free();
        plugins.release();
    }

    private long building() {
        if (problem.isTransformed()) {
            throw new IllegalStateException("The problem cannot change once solving has begun.");
        }
        return problem.scip();
    }
}
