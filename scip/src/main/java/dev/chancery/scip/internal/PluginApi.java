package dev.chancery.scip.internal;

import com.sun.jna.Native;

/** The functions of SCIP v10.0.0 that install plugins, and those that plugins call. Names follow its headers. */
final class PluginApi {
    static {
        Native.register(PluginApi.class, Loader.library());
    }

    private PluginApi() {}

    static native int SCIPincludeConshdlrBasic(
            long scip,
            long[] conshdlrptr,
            String name,
            String desc,
            int enfopriority,
            int chckpriority,
            int eagerfreq,
            int needscons,
            Callbacks.EnforceLp consenfolp,
            Callbacks.EnforcePseudo consenfops,
            Callbacks.Check conscheck,
            Callbacks.Lock conslock,
            long conshdlrdata);

    static native int SCIPsetConshdlrSepa(
            long scip,
            long conshdlr,
            Callbacks.SeparateConstraints conssepalp,
            long conssepasol,
            int sepafreq,
            int sepapriority,
            int delaysepa);

    static native int SCIPsetConshdlrProp(
            long scip, long conshdlr, Callbacks.Propagate consprop, int propfreq, int delayprop, int proptiming);

    static native int SCIPincludeSepaBasic(
            long scip,
            long[] sepa,
            String name,
            String desc,
            int priority,
            int freq,
            double maxbounddist,
            int usessubscip,
            int delay,
            Callbacks.Separate sepaexeclp,
            long sepaexecsol,
            long sepadata);

    static native int SCIPincludeHeurBasic(
            long scip,
            long[] heur,
            String name,
            String desc,
            byte dispchar,
            int priority,
            int freq,
            int freqofs,
            int maxdepth,
            int timingmask,
            int usessubscip,
            Callbacks.Seek heurexec,
            long heurdata);

    static native int SCIPincludeEventhdlrBasic(
            long scip, long[] eventhdlrptr, String name, String desc, Callbacks.Event eventexec, long eventhdlrdata);

    static native int SCIPsetEventhdlrCopy(long scip, long eventhdlr, Callbacks.Stage eventcopy);

    static native int SCIPsetEventhdlrInit(long scip, long eventhdlr, Callbacks.Stage eventinit);

    static native int SCIPsetEventhdlrExit(long scip, long eventhdlr, Callbacks.Stage eventexit);

    static native int SCIPgetNPseudoBranchCands(long scip);

    static native double SCIPgetLocalDualbound(long scip);

    static native int SCIPcatchEvent(long scip, long eventtype, long eventhdlr, long eventdata, long filterpos);

    static native int SCIPaddVarLocksType(long scip, long var, int locktype, int nlocksdown, int nlocksup);

    static native int SCIPgetStage(long scip);

    static native double SCIPvarGetLbLocal(long var);

    static native double SCIPvarGetUbLocal(long var);

    static native int SCIPvarGetStatus(long var);

    static native double SCIPgetVarRedcost(long scip, long var);

    static native int SCIPgetDepth(long scip);

    static native int SCIPcreateEmptyRowUnspec(
            long scip, long[] row, String name, double lhs, double rhs, int local, int modifiable, int removable);

    static native int SCIPaddVarsToRow(long scip, long row, int nvars, long[] vars, double[] vals);

    static native int SCIPaddRow(long scip, long row, int forcecut, int[] infeasible);

    static native int SCIPreleaseRow(long scip, long[] row);

    static native int SCIPtightenVarLb(
            long scip, long var, double newbound, int force, int[] infeasible, long tightened);

    static native int SCIPtightenVarUb(
            long scip, long var, double newbound, int force, int[] infeasible, long tightened);

    static native int SCIPtrySolFree(
            long scip,
            long[] sol,
            int printreason,
            int completely,
            int checkbounds,
            int checkintegrality,
            int checklprows,
            int[] stored);

    static native int SCIPinProbing(long scip);

    static native int SCIPhasCurrentNodeLP(long scip);

    static native int SCIPgetLPSolstat(long scip);

    static native double SCIPgetTransObjscale(long scip);
}
