package dev.chancery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.chancery.internal.concurrent.Deadline;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Work that would run for minutes or more ends when asked to, with what it has. The timeouts only keep a fault from hanging. */
@Timeout(60)
class StoppingTest {
    private static final SolveOptions BRIEF = SolveOptions.defaults().withGap(0).withTimeLimit(Duration.ofSeconds(2));

    /** Independent knapsacks, which SCIP solves in sub-solves. */
    private static Model blocks() {
        Random random = new Random(1);
        Model model = new Model("blocks");
        Sum value = new Sum();
        for (int b = 0; b < 4; b++) {
            List<Sum> loads = Stream.generate(Sum::new).limit(30).toList();
            for (int i = 0; i < 150; i++) {
                Variable item = model.binary(Name.of("x", b, i));
                value.add(random.nextInt(500, 1000), item);
                loads.forEach(load -> load.add(random.nextInt(1, 1000), item));
            }
            loads.forEach(load -> model.constraint("room", load.total().atMost(18_000)));
        }
        model.maximize("value", value.total());
        return model;
    }

    @Test
    void cancellingKeepsThePlanAndTellsTheListenerOnTheCallersThread() {
        Cancellation signal = new Cancellation();
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        Result result = blocks().solve(
                        SolveOptions.defaults().withCancellation(signal).withProgress(progress -> {
                            threads.add(Thread.currentThread());
                            if (progress.objective() > 0) {
                                signal.cancel();
                            }
                        }));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.objective()).isPositive();
        assertThat(threads).containsExactly(Thread.currentThread());
    }

    @Test
    void anInterruptionStopsTheSolveAndStaysSet() {
        Thread caller = Thread.currentThread();
        Result result = blocks().solve(SolveOptions.defaults().withProgress(progress -> caller.interrupt()));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.status()).isIn(Status.FEASIBLE, Status.UNKNOWN);
    }

    @Test
    void aListenersFaultReachesTheCaller() {
        IllegalStateException fault = new IllegalStateException("mine");
        assertThatThrownBy(() -> blocks().solve(SolveOptions.defaults().withProgress(progress -> {
                    throw fault;
                })))
                .isSameAs(fault);
    }

    @Test
    void workThatCannotAskIsLeftBehind() {
        CompletableFuture<String> stuck = new CompletableFuture<>();
        assertThat(new Deadline(0, () -> false).await(stuck::join, () -> "so far"))
                .isEqualTo("so far");
        stuck.complete("late");
    }

    @Test
    void boundsGiveThoseThatWereReached() {
        Random random = new Random(2);
        int scenarios = 30_000;
        Model model = new Model("draws", Scenarios.equallyLikely(scenarios));
        List<Sum> rows = Stream.generate(Sum::new).limit(5).toList();
        Sum cost = new Sum();
        for (int i = 0; i < 20; i++) {
            Variable x = model.real(Name.of("x", i), 0, 100);
            cost.add(1 + i / 300.0, x);
            rows.forEach(row -> row.add(
                    Expression.random(random.doubles(scenarios, 0.5, 1.5).toArray())
                            .times(x)));
        }
        model.minimize("cost", cost.total());
        model.chance(
                "met", 0.9, rows.stream().map(row -> row.total().atLeast(100)).toList());
        assertThat(ObjectiveBounds.of(model, BRIEF, true).quantileDual()).isEmpty();
    }
}
