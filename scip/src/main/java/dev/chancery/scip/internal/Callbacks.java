package dev.chancery.scip.internal;

import com.sun.jna.Callback;

/** The C signatures of SCIP's callbacks. With primitive arguments alone, JNA calls them without reflection. */
final class Callbacks {
    private Callbacks() {}

    interface EnforceLp extends Callback {
        int invoke(long scip, long handler, long conss, int count, int useful, int infeasible, long result);
    }

    interface EnforcePseudo extends Callback {
        int invoke(
                long scip, long handler, long conss, int count, int useful, int infeasible, int tooCheap, long result);
    }

    interface Check extends Callback {
        int invoke(
                long scip,
                long handler,
                long conss,
                int count,
                long solution,
                int integrality,
                int rows,
                int print,
                int completely,
                long result);
    }

    interface Lock extends Callback {
        int invoke(long scip, long handler, long cons, int type, int positive, int negative);
    }

    interface SeparateConstraints extends Callback {
        int invoke(long scip, long handler, long conss, int count, int useful, long result);
    }

    interface Propagate extends Callback {
        int invoke(long scip, long handler, long conss, int count, int useful, int marked, int timing, long result);
    }

    interface Separate extends Callback {
        int invoke(long scip, long separator, long result, int allowLocal, int depth);
    }

    interface Seek extends Callback {
        int invoke(long scip, long heuristic, int timing, int nodeInfeasible, long result);
    }

    interface Event extends Callback {
        int invoke(long scip, long handler, long event, long data);
    }

    interface Stage extends Callback {
        int invoke(long scip, long plugin);
    }

    interface Print extends Callback {
        void invoke(long source, long file, long text);
    }
}
