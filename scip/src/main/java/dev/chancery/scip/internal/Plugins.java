package dev.chancery.scip.internal;

import static dev.chancery.scip.internal.Messages.OKAY;
import static dev.chancery.scip.internal.Messages.check;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import dev.chancery.scip.internal.Handler.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Installs Java objects as SCIP plugins. A callback that throws does not return an error code, which would leave SCIP
 * unfit to be freed: it interrupts the solve and gives a harmless answer, and the exception is thrown afterwards.
 */
final class Plugins {
    // SCIP_RESULT
    private static final int DID_NOT_RUN = 1;
    private static final int DID_NOT_FIND = 3;
    private static final int FEASIBLE = 4;
    private static final int INFEASIBLE = 5;
    private static final int CUTOFF = 7;
    private static final int SEPARATED = 8;
    private static final int REDUCED_DOMAIN = 10;
    private static final int CONSTRAINT_ADDED = 11;

    private static final int FOUND_SOLUTION = 15;

    /** Below the priority of the linear handler (-1,000,000) and of those that presolving upgrades rows to. */
    private static final int AFTER_LINEAR = -7_000_000;

    private static final int BEFORE_LP = 0x1;
    private static final int AFTER_LP_NODE = 0x8;
    /** PRESOLVEROUND, NODEFOCUSED, NODESOLVED, FIRSTLPSOLVED, LPSOLVED and BESTSOLFOUND. */
    static final long PROGRESS_EVENTS = 0x40000L | 0x80000L | 0x700000L | 0x2000000L | 0x4000000L | 0x10000000L;

    private final NativeProblem problem;
    private final Interruption interruption;
    private final Node node;
    /** JNA frees the native stub of a callback that is no longer reachable. */
    private final List<Callback> callbacks = new ArrayList<>();

    private final List<Consumer<Node>> listeners = new ArrayList<>();
    private boolean hasHandler;
    private final Meter meter;
    private @Nullable Throwable failure;

    Plugins(NativeProblem problem, Interruption interruption, Meter meter) {
        this.meter = meter;
        this.problem = problem;
        this.interruption = interruption;
        this.node = new Node(problem);
    }

    void include(Handler handler) {
        long scip = problem.scip();
        String name = nextName();
        Candidates candidates = new Candidates(handler);
        // A solution that an earlier handler refused is left to branching: the same constraint could be added for ever.
        Callbacks.EnforceLp enforceLp = (s, h, conss, count, useful, infeasible, result) ->
                answer(result, CUTOFF, () -> infeasible != 0 ? INFEASIBLE : enforce(handler, candidates, true));
        Callbacks.EnforcePseudo enforcePseudo = (s, h, conss, count, useful, infeasible, tooCheap, result) -> answer(
                result,
                CUTOFF,
                () -> tooCheap != 0 ? DID_NOT_RUN : infeasible != 0 ? INFEASIBLE : enforce(handler, candidates, false));
        Callbacks.Check checker = (s, h, conss, count, solution, integrality, rows, print, completely, result) ->
                answer(result, INFEASIBLE, () -> candidates.check(solution));
        Callbacks.SeparateConstraints separate = (s, h, conss, count, useful, result) ->
                answer(result, DID_NOT_RUN, () -> code(handler.separate(node.enter(true)), DID_NOT_FIND));
        Callbacks.Propagate propagate = (s, h, conss, count, useful, marked, timing, result) -> answer(
                result,
                DID_NOT_RUN,
                () -> node.isSearching() ? code(handler.propagate(node.enter(false)), DID_NOT_FIND) : DID_NOT_RUN);

        long[] plugin = {0};
        check(PluginApi.SCIPincludeConshdlrBasic(
                scip,
                plugin,
                name,
                name,
                AFTER_LINEAR,
                AFTER_LINEAR,
                -1,
                0,
                keep(enforceLp),
                keep(enforcePseudo),
                keep(checker),
                keep(locks(handler)),
                0));
        check(PluginApi.SCIPsetConshdlrSepa(scip, plugin[0], keep(separate), 0, 1, 0, 0));
        check(PluginApi.SCIPsetConshdlrProp(scip, plugin[0], keep(propagate), 1, 0, BEFORE_LP));

        hasHandler = true;
    }

    private Callbacks.Lock locks(Handler handler) {
        long[] variables = problem.variables(handler.columns(problem.columns()));
        return (scip, h, cons, type, positive, negative) -> {
            int code = OKAY;
            for (int i = 0; i < variables.length && code == OKAY; i++) {
                code = PluginApi.SCIPaddVarLocksType(
                        scip, variables[i], type, positive + negative, positive + negative);
            }
            return code;
        };
    }

    private int enforce(Handler handler, Candidates candidates, boolean hasLp) {
        Verdict verdict = handler.enforce(node.enter(hasLp), hasLp);
        return verdict == Verdict.NOTHING ? candidates.check(0) : code(verdict, INFEASIBLE);
    }

    void includeSeparator(Separator separator, int frequency) {
        String name = nextName();
        Callbacks.Separate separate = (s, plugin, result, allowLocal, depth) ->
                answer(result, DID_NOT_RUN, () -> code(separator.separate(node.enter(true)), DID_NOT_FIND));
        check(PluginApi.SCIPincludeSepaBasic(
                problem.scip(), new long[1], name, name, 1000, frequency, 1, 0, 0, keep(separate), 0, 0));
        // By default SCIP runs a separator at exponentially growing depths only.
        Parameters.set(problem.scip(), "separating/" + name + "/expbackoff", "1");
    }

    void includeHeuristic(Heuristic heuristic, int frequency) {
        String name = nextName();
        Callbacks.Seek search = (s, plugin, timing, nodeInfeasible, result) -> answer(result, DID_NOT_RUN, () -> {
            if (nodeInfeasible != 0 || !node.hasOptimalLp()) {
                return DID_NOT_RUN;
            }
            double before = node.incumbent();
            heuristic.run(node.enter(true));
            return node.incumbent() < before ? FOUND_SOLUTION : DID_NOT_FIND;
        });
        check(PluginApi.SCIPincludeHeurBasic(
                problem.scip(),
                new long[1],
                name,
                name,
                (byte) 'J',
                1000,
                frequency,
                0,
                -1,
                AFTER_LP_NODE,
                0,
                keep(search),
                0));
    }

    void onProgress(Consumer<Node> listener) {
        listeners.add(listener);
    }

    /** Ends the building of the problem and starts to listen to the solve. */
    void transform() {
        long scip = problem.scip();
        if (hasHandler) {
            // Last of all, as a presolving setting would undo these.
            Parameters.set(scip, "misc/usesymmetry", "0");
            Parameters.set(scip, "presolving/maxrestarts", "0");
            Parameters.set(scip, "estimation/restarts/restartpolicy", "n");
            Parameters.set(scip, "constraints/components/maxprerounds", "0");
            Parameters.set(scip, "constraints/components/propfreq", "-1");
            // A column that is a sum of others has no bounds of its own to tighten.
            Parameters.set(scip, "presolving/donotmultaggr", "true");
        }
        if (problem.hasIndicators()) {
            // In SCIP 10.0.0 these two can together cut off the optimum, where the row of an indicator holds a slack.
            Parameters.set(scip, "constraints/indicator/dualreductions", "false");
            Parameters.set(scip, "presolving/donotmultaggr", "true");
        }
        Runnable report = () -> {
            listeners.forEach(listener -> listener.accept(node));
            meter.account(scip);
        };
        // The root's rounds of cuts can take many seconds, and have no event of their own.
        includeSeparator(
                root -> {
                    report.run();
                    interruption.repeat(meter.pace);
                    return Handler.Verdict.NOTHING;
                },
                0);
        Callbacks.Event progress = (s, plugin, event, data) -> {
            guarded(DID_NOT_RUN, () -> {
                report.run();
                return DID_NOT_RUN;
            });
            interruption.repeat(meter.pace);
            return OKAY;
        };
        long[] plugin = {0};
        check(PluginApi.SCIPincludeEventhdlrBasic(scip, plugin, "progress", "progress", keep(progress), 0));
        problem.transform();
        check(PluginApi.SCIPcatchEvent(scip, PROGRESS_EVENTS, plugin[0], 0, 0));
    }

    /** Throws what a callback threw, if one did. */
    void rethrow() {
        if (failure instanceof RuntimeException exception) {
            throw exception;
        } else if (failure instanceof Error error) {
            throw error;
        } else if (failure != null) {
            throw new ScipException("A callback failed: " + failure, failure);
        }
    }

    /** Lets go of the callbacks, once SCIP is freed. */
    void release() {
        callbacks.clear();
    }

    private int answer(long result, int harmless, IntSupplier callback) {
        new Pointer(result).setInt(0, guarded(harmless, callback));
        return OKAY;
    }

    private int guarded(int harmless, IntSupplier callback) {
        if (failure == null) {
            try {
                return callback.getAsInt();
            } catch (Throwable thrown) {
                failure = thrown;
                interruption.request();
            }
        }
        return harmless;
    }

    private int code(Verdict verdict, int nothing) {
        return switch (verdict) {
            case NOTHING -> nothing;
            case FEASIBLE -> FEASIBLE;
            case INFEASIBLE -> INFEASIBLE;
            case CUTOFF -> CUTOFF;
            case SEPARATED -> node.addedConstraint() ? CONSTRAINT_ADDED : SEPARATED;
            case REDUCED -> REDUCED_DOMAIN;

            case UNDECIDED -> undecided();
        };
    }

    /** Asking for the LP again would end the whole solve with an error if it failed again. */
    private int undecided() {
        if (PluginApi.SCIPgetNPseudoBranchCands(problem.scip()) > 0) {
            return INFEASIBLE;
        }
        problem.giveUpNode();
        return CUTOFF;
    }

    private String nextName() {
        return "chancery" + callbacks.size();
    }

    private <C extends Callback> C keep(C callback) {
        callbacks.add(callback);
        return callback;
    }

    /** Shows SCIP's candidate solutions to a handler, in one array. */
    private final class Candidates {
        private final Handler handler;
        private double[] values = new double[0];

        Candidates(Handler handler) {
            this.handler = handler;
        }

        int check(long solution) {
            if (values.length != problem.columns()) {
                values = new double[problem.columns()];
            }
            problem.read(solution, values);
            return handler.check(values) ? FEASIBLE : INFEASIBLE;
        }
    }
}
