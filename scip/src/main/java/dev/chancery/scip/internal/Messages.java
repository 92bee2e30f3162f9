package dev.chancery.scip.internal;

import com.sun.jna.Pointer;

/** Takes over SCIP's output: its log goes to standard error, and its error text into exceptions. */
final class Messages {
    static final int OKAY = 1;
    private static final int MOST_ERROR_TEXT = 2000;

    // SCIP has one error printer for the process, and calls it on the thread that failed.
    private static final ThreadLocal<StringBuilder> ERRORS = ThreadLocal.withInitial(StringBuilder::new);

    private static final Callbacks.Print ERROR_PRINTER = (data, file, text) -> {
        if (text != 0 && ERRORS.get().length() < MOST_ERROR_TEXT) {
            ERRORS.get().append(read(text));
        }
    };
    private static final Callbacks.Print LOG_PRINTER = (handler, file, text) -> System.err.print(read(text));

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

    /** Turns a SCIP_RETCODE other than SCIP_OKAY into an exception. */
    static void check(int code) {
        if (code != OKAY) {
            throw new ScipException("SCIP failed with code " + code + ": " + takeErrors());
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
