package dev.chancery.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;

/** The entry point: ties the command to this process's streams, signals and exit status. */
public final class Main {
    /** javac and the generator recurse over expressions, which may nest deeply. */
    private static final long STACK_BYTES = 256L << 20;

    private Main() {}

    public static void main(String[] arguments) {
        PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        // Standard output is for the answer alone, whatever a plugin prints.
        System.setOut(err);
        System.setErr(err);
        Invocation invocation = new Invocation(
                out,
                err,
                Boolean.getBoolean("chancery.terminal"),
                () -> ManagementFactory.getRuntimeMXBean().getUptime() / 1000.0);
        Runtime.getRuntime()
                .addShutdownHook(new Thread(() -> invocation.interrupt().ifPresent(Runtime.getRuntime()::halt)));
        Thread command = thread("ccp", () -> System.exit(Ccp.run(invocation, arguments)));
        command.start();
    }

    /** A thread with room for compiling a model. */
    static Thread thread(String name, Runnable work) {
        return new Thread(null, work, name, STACK_BYTES);
    }
}
