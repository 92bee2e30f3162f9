package dev.chancery.cli.internal;

import dev.chancery.scip.internal.Scip;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;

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
        Invocation invocation = new Invocation(out, err, Boolean.getBoolean("chancery.terminal"), Main::uptime);
        Runtime.getRuntime()
                .addShutdownHook(new Thread(() -> invocation.interrupt().ifPresent(Runtime.getRuntime()::halt)));
        // Spares picocli the search for converters and closures that no option uses.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        CompletableFuture<Void> scipLoaded = new CompletableFuture<>();
        Runnable command = () -> {
            int status = Ccp.run(invocation, arguments);
            scipLoaded.join();
            System.exit(status);
        };
        thread("ccp", command).start();
        try {
            if (arguments.length > 0 && arguments[0].equals("solve")) {

                new Scip(false).close();
            }
        } catch (RuntimeException | LinkageError e) {
            // This was only a head start: the solve meets the same fault, and reports it.
        } finally {
            scipLoaded.complete(null);
        }
    }

    /** The seconds since the process began. */
    static double uptime() {
        return ManagementFactory.getRuntimeMXBean().getUptime() / 1000.0;
    }

    /** A thread with room for compiling a model. */
    static Thread thread(String name, Runnable work) {
        return new Thread(null, work, name, STACK_BYTES);
    }
}
