package dev.chancery.scip.internal;

import com.sun.jna.Native;

/** The functions of SCIP v10.0.0 that build, configure and solve a problem. Names follow its headers. */
final class ProblemApi {
    static {
        Native.register(ProblemApi.class, Loader.library());
    }

    private ProblemApi() {}

    static native int SCIPcreate(long[] scip);

    static native int SCIPfree(long[] scip);

    static native int SCIPincludeDefaultPlugins(long scip);

    static native int SCIPcreateProbBasic(long scip, String name);

    static native int SCIPmessagehdlrCreate(
            long[] messagehdlr,
            int bufferedoutput,
            long filename,
            int quiet,
            Callbacks.Print messagewarning,
            Callbacks.Print messagedialog,
            Callbacks.Print messageinfo,
            long messagehdlrfree,
            long messagehdlrdata);

    static native int SCIPmessagehdlrRelease(long[] messagehdlr);

    static native int SCIPsetMessagehdlr(long scip, long messagehdlr);

    static native void SCIPmessageSetErrorPrinting(Callbacks.Print errorPrinting, long data);

    static native int SCIPcreateVarBasic(
            long scip, long[] var, String name, double lb, double ub, double obj, int vartype);

    static native int SCIPchgVarBranchPriority(long scip, long var, int branchpriority);

    static native int SCIPaddVar(long scip, long var);

    static native int SCIPreleaseVar(long scip, long[] var);

    static native int SCIPgetNegatedVar(long scip, long var, long[] negvar);

    static native int SCIPcreateConsLinear(
            long scip,
            long[] cons,
            String name,
            int nvars,
            long[] vars,
            double[] vals,
            double lhs,
            double rhs,
            int initial,
            int separate,
            int enforce,
            int check,
            int propagate,
            int local,
            int modifiable,
            int dynamic,
            int removable,
            int stickingatnode);

    static native int SCIPcreateConsBasicIndicator(
            long scip, long[] cons, String name, long binvar, int nvars, long[] vars, double[] vals, double rhs);

    static native int SCIPcreateConsBasicQuadraticNonlinear(
            long scip,
            long[] cons,
            String name,
            int nlinvars,
            long[] linvars,
            double[] lincoefs,
            int nquadterms,
            long[] quadvars1,
            long[] quadvars2,
            double[] quadcoefs,
            double lhs,
            double rhs);

    static native long SCIPgetSlackVarIndicator(long cons);

    static native int SCIPaddCons(long scip, long cons);

    static native int SCIPreleaseCons(long scip, long[] cons);

    static native int SCIPaddOrigObjoffset(long scip, double addval);

    static native int SCIPsetObjlimit(long scip, double objlimit);

    static native long SCIPgetParam(long scip, String name);

    static native int SCIPparamGetType(long param);

    static native int SCIPsetBoolParam(long scip, String name, int value);

    static native int SCIPsetIntParam(long scip, String name, int value);

    static native int SCIPsetLongintParam(long scip, String name, long value);

    static native int SCIPsetRealParam(long scip, String name, double value);

    static native int SCIPsetCharParam(long scip, String name, byte value);

    static native int SCIPsetStringParam(long scip, String name, String value);

    static native int SCIPsetPresolving(long scip, int paramsetting, int quiet);

    static native int SCIPsetHeuristics(long scip, int paramsetting, int quiet);

    static native int SCIPsetSeparating(long scip, int paramsetting, int quiet);

    static native int SCIPcreateOrigSol(long scip, long[] sol, long heur);

    static native int SCIPcreatePartialSol(long scip, long[] sol, long heur);

    static native int SCIPsetSolVals(long scip, long sol, int nvars, long vars, double[] vals);

    static native int SCIPsetSolVal(long scip, long sol, long var, double val);

    static native int SCIPgetSolVals(long scip, long sol, int nvars, long vars, double[] vals);

    static native int SCIPaddSolFree(long scip, long[] sol, int[] stored);

    static native int SCIPtransformProb(long scip);

    static native int SCIPgetTransformedVars(long scip, int nvars, long[] vars, long[] transvars);

    static native int SCIPsolve(long scip);

    static native int SCIPinterruptLP(long scip, int interrupt);

    static native int SCIPgetStatus(long scip);

    static native long SCIPgetBestSol(long scip);

    static native double SCIPgetPrimalbound(long scip);

    static native double SCIPgetDualbound(long scip);

    static native long SCIPgetNLPIterations(long scip);

    static native long SCIPgetNStrongbranchLPIterations(long scip);

    static native long SCIPgetNNZs(long scip);

    static native int SCIPgetNLPRows(long scip);

    static native int SCIPgetNLPCols(long scip);

    static native long SCIPgetNTotalNodes(long scip);

    static native int SCIPreadProb(long scip, String filename, String extension);
}
