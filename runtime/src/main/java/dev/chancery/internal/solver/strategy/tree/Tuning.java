package dev.chancery.internal.solver.strategy.tree;

import dev.chancery.scip.internal.Scip;
import java.util.List;

/** SCIP settings that suit the tuned formulations. */
final class Tuning {
    private static final int DEPTHS_WITH_DROPS = 5;
    private static final int ROOT_ROUNDS = 40;

    private Tuning() {}

    /**
     * Includes the cut plugins. Without drop variables their cuts are all that the relaxation knows of the scenarios, so
     * they run at every node; but they tail off quickly, so they get one round there.
     */
    static void includeCuts(Scip scip, PluginSeparator separator, boolean scenarioFree) {
        scip.include(separator, scenarioFree ? 1 : DEPTHS_WITH_DROPS);
        if (scenarioFree) {
            scip.set("separating/maxrounds", 1);
            scip.set("separating/maxroundsroot", ROOT_ROUNDS);
        }
    }

    /** Call it before any plugin is included, since it resets their parameters too. */
    static void apply(Scip scip, boolean forScenarios, boolean wholeNumbers) {
        if (forScenarios) {
            forScenarios(scip, wholeNumbers);
        }
        // Lazy rows enter by separation, under whichever type presolving gives them.
        for (String type : List.of("linear", "setppc", "logicor", "varbound")) {
            scip.set("constraints/" + type + "/sepafreq", 1);
        }
        // SCIP solves a component in one go, and meanwhile has no plan to give; so only the easy ones go that way.
        scip.set("constraints/components/maxintvars", 60);
        scip.set("constraints/components/nodelimit", 500);
    }

    /** For a short search whose bound is of no use: few rounds of cuts, and little strong branching. */
    static void forPlans(Scip scip) {
        scip.presolving(Scip.Setting.FAST);
        scip.heuristics(Scip.Setting.FAST);
        scip.set("separating/maxroundsroot", 5);
        scip.set("separating/gomory/maxroundsroot", 1);
        scip.set("presolving/maxrestarts", 0);
        scip.set("misc/usesymmetry", 0);
        scip.set("branching/relpscost/maxreliable", 1);
        scip.set("branching/relpscost/initcand", 4);
        scip.set("branching/relpscost/inititer", 20);
    }

    private static void forScenarios(Scip scip, boolean wholeNumbers) {
        // General cuts find little in rows that are already mixing sets, but the author's own whole numbers need them.
        scip.separating(wholeNumbers ? Scip.Setting.FAST : Scip.Setting.OFF);
        scip.set("separating/aggregation/freq", -1);
        // Chains make the tableau dense, so that Gomory cuts are dear and soon tail off.
        scip.set("separating/gomory/freq", wholeNumbers ? 0 : -1);
        scip.set("separating/gomory/maxroundsroot", 3);

        scip.heuristics(Scip.Setting.FAST);
        scip.presolving(Scip.Setting.FAST);
        // The relaxation is nearly whole in the drop variables, which these two make use of.
        scip.set("heuristics/rens/freq", wholeNumbers ? 0 : -1);
        scip.set("heuristics/rins/freq", wholeNumbers ? 10 : -1);
        scip.set("heuristics/rins/nwaitingnodes", 20);
        // There are many drop variables, and each moves the bound little, so few are tried out. A trial that is cut
        // short
        // after a few pivots shows no movement at all, so each has its full length.
        scip.set("branching/relpscost/maxreliable", 2);
        scip.set("branching/relpscost/initcand", 10);
    }
}
