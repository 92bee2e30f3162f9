package dev.chancery.scip.internal;

import com.sun.jna.Native;

/** The functions of the LP interface of SCIP v10.0.0. Names follow its headers. */
final class LpApi {
    static {
        Native.register(LpApi.class, Loader.library());
    }

    private LpApi() {}

    static native int SCIPlpiCreate(long[] lpi, long messagehdlr, String name, int objsen);

    static native int SCIPlpiFree(long[] lpi);

    static native int SCIPlpiAddCols(
            long lpi,
            int ncols,
            double[] obj,
            double[] lb,
            double[] ub,
            long colnames,
            int nnonz,
            int[] beg,
            int[] ind,
            double[] val);

    static native int SCIPlpiAddRows(
            long lpi,
            int nrows,
            double[] lhs,
            double[] rhs,
            long rownames,
            int nnonz,
            int[] beg,
            int[] ind,
            double[] val);

    static native int SCIPlpiDelRowset(long lpi, int[] dstat);

    static native int SCIPlpiChgSides(long lpi, int nrows, int[] ind, double[] lhs, double[] rhs);

    static native int SCIPlpiChgBounds(long lpi, int ncols, int[] ind, double[] lb, double[] ub);

    static native int SCIPlpiChgObj(long lpi, int ncols, int[] ind, double[] obj);

    static native int SCIPlpiChgCoef(long lpi, int row, int col, double newval);

    static native int SCIPlpiSetIntpar(long lpi, int type, int ival);

    static native int SCIPlpiSetRealpar(long lpi, int type, double dval);

    static native int SCIPlpiSolveDual(long lpi);

    static native int SCIPlpiSolvePrimal(long lpi);

    static native int SCIPlpiClearState(long lpi);

    static native int SCIPlpiIsOptimal(long lpi);

    static native int SCIPlpiIsStable(long lpi);

    static native int SCIPlpiIsPrimalInfeasible(long lpi);

    static native int SCIPlpiIsPrimalUnbounded(long lpi);

    static native int SCIPlpiGetIterations(long lpi, int[] iterations);

    static native int SCIPlpiInterrupt(long lpi, int interrupt);

    static native int SCIPlpiHasDualRay(long lpi);

    static native int SCIPlpiHasPrimalRay(long lpi);

    static native int SCIPlpiGetSol(
            long lpi, long objval, double[] primsol, double[] dualsol, long activity, long redcost);

    static native int SCIPlpiGetDualfarkas(long lpi, double[] dualfarkas);

    static native int SCIPlpiGetPrimalRay(long lpi, double[] ray);
}
