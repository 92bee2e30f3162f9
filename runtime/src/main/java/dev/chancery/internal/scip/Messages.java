package dev.chancery.internal.scip;

import com.sun.jna.Pointer;
import dev.chancery.SolverException;

/** Takes over SCIP's output: its log goes to standard error, and its error text into exceptions. */
final class Messages {
    static final int OKAY = 1;
    private static final int MOST_ERROR_TEXT = 2000;

    // SCIP has one error printer for the process, and calls it on the thread that failed.
    private static final ThreadLocal<StringBuilder> ERRORS = ThreadLocal.withInitial(StringBuilder::new);
    private static final ThreadLocal<StringBuilder> CAPTURED = new ThreadLocal<>();

    private static final Callbacks.Print ERROR_PRINTER = (data, file, text) -> {
        if (text != 0 && ERRORS.get().length() < MOST_ERROR_TEXT) {
            ERRORS.get().append(read(text));
        }
    };
    private static final Callbacks.Print LOG_PRINTER = (handler, file, text) -> {
        StringBuilder captured = CAPTURED.get();
        if (captured == null) {
            System.err.print(read(text));
        } else {
            captured.append(read(text));
        }
    };

    static {
        ProblemApi.SCIPmessageSetErrorPrinting(ERROR_PRINTER, 0);
    }

    private Messages() {}

    static void install(long scip, boolean log) {
        long[] handler = {0};
        check(ProblemApi.SCIPmessagehdlrCreate(
                handler, 0, 0, log ? 0 : 1, LOG_PRINTER, LOG_PRINTER, LOG_PRINTER, 0, 0));
        check(ProblemApi.SCIPsetMessagehdlr(scip, handler[0]));
        check(ProblemApi.SCIPmessagehdlrRelease(handler));
    }

    /** Returns what SCIP prints during an action, in place of logging it. */
    static String capture(long scip, boolean log, Runnable action) {
        StringBuilder captured = new StringBuilder();
        CAPTURED.set(captured);
        ProblemApi.SCIPsetMessagehdlrQuiet(scip, 0);
        try {
            action.run();
            return captured.toString();
        } finally {
            ProblemApi.SCIPsetMessagehdlrQuiet(scip, log ? 0 : 1);
            CAPTURED.remove();
        }
    }

    /** Turns a SCIP_RETCODE other than SCIP_OKAY into an exception. */
    static void check(int code) {
        if (code != OKAY) {
            throw new SolverException("SCIP failed with code " + code + ": " + takeErrors());
        }
    }

    /** Returns and forgets the error text of this thread. */
    static String takeErrors() {
        String text = ERRORS.get().toString().strip();
        ERRORS.remove();
        return text;
    }

    private static String read(long text) {
        return text == 0 ? "" : new Pointer(text).getString(0, "UTF-8");
    }
}
