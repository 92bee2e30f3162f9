package dev.chancery.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.chancery.Cancellation;
import dev.chancery.Progress;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class TerminalTest {
    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
    private final PrintStream terminal = new PrintStream(screen, true, UTF_8);

    @Test
    void progressAppearsAfterASecondAndIsErased() {
        try (ProgressLine line = new ProgressLine(terminal)) {
            line.accept(new Progress(0.5, 120, 90, 1));
            assertThat(screen.size()).isZero();
            line.accept(new Progress(1.5, Double.NaN, Double.NEGATIVE_INFINITY, 1));
            line.accept(new Progress(1.6, 110, 90, 2));
            line.accept(new Progress(2, 100, 90, 30));
        }
        assertThat(screen.toString(UTF_8))
                .startsWith("\r1.5 s  best none  bound none  1 node\r2.0 s  best 100  bound 90  gap 10%  30 nodes\r  ")
                .endsWith(" \r");
    }

    @Test
    void anInterruptionCancelsTheSolveAndWaitsForItsStatus() {
        Invocation invocation = new Invocation(terminal, terminal, true, () -> 0);
        assertThat(invocation.interrupt()).isEmpty();
        Cancellation cancellation = invocation.answerInterrupt();
        CompletableFuture<OptionalInt> status = CompletableFuture.supplyAsync(invocation::interrupt);
        while (!cancellation.isCancelled()) {
            Thread.yield();
        }
        invocation.finish(ExitStatus.SUCCESS);
        assertThat(status.join()).hasValue(ExitStatus.SUCCESS);
    }
}
