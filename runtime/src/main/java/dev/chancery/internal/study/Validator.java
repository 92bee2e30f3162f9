package dev.chancery.internal.study;

import dev.chancery.ModelException;
import dev.chancery.SolveOptions;
import dev.chancery.internal.concurrent.Deadline;
import dev.chancery.internal.model.Specification;
import dev.chancery.study.Job;
import dev.chancery.study.JobExecutor;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cuts a validation into jobs, each of which holds one chunk of scenarios in memory at a time, and adds up their tallies. */
public record Validator(Subject inputs, JobExecutor executor) {
    /** Keeps the streams of one round apart from those of the next. */
    public static final long MOST_DRAWS = 1_000_000_000_000L;

    static final int PROBE = 64;
    private static final int MOST_JOBS = 1024;

    static long defaultDraws(Specification model) {
        return model.hasRecourse() ? 10_000 : 100_000;
    }

    /** A plan to test. Each round has draws of its own, and none has those of a solve. With 0 draws, the model's kind sets their number. */
    record Trial(SavedPlan plan, long draws, int round) {}

    /** Runs one {@link Trial}. */
    public Tally tally(SavedPlan plan, long draws, int round, SolveOptions options) {
        return tallies(List.of(new Trial(plan, draws, round)), options).get(0);
    }

    /** A tally for each trial. The executor gets all their jobs at once. */
    List<Tally> tallies(List<Trial> trials, SolveOptions options) {
        Limit limit = Limit.of(options);
        List<List<Job<Tally>>> jobs = limit.deadline()
                .await(
                        () -> trials.stream()
                                .map(trial -> jobs(trial.plan(), trial.draws(), trial.round(), limit))
                                .toList(),
                        List::of);
        if (jobs.isEmpty()) {
            return trials.stream().map(trial -> Tally.stopped()).toList();
        }
        Iterator<Tally> results =
                executor.runAll(jobs.stream().flatMap(List::stream).toList()).iterator();
        List<Tally> totals = new ArrayList<>();
        for (List<Job<Tally>> own : jobs) {
            Tally total = new Tally();
            own.forEach(job -> total.add(results.next()));
            totals.add(total);
        }
        return totals;
    }

    private List<Job<Tally>> jobs(SavedPlan plan, long draws, int round, Limit limit) {
        Subject head = head(inputs);
        boolean drawn = head.build().scenarios().areDrawn();
        if (!drawn && draws > 0) {
            throw new ModelException(
                    "Fresh draws were asked for, but the scenarios do not all come from distributions."
                            + " Leave out the number of samples to test on the data's scenarios, or leave out the data to draw them.");
        }
        Probe probe = new Probe(drawn ? inputs.withSamples(PROBE) : head, plan);
        long stream = 1 + round * MOST_DRAWS;
        int size = probe.isSeparable() ? Probe.chunkSize(probe.model) : Integer.MAX_VALUE;
        List<Job<Tally>> jobs = new ArrayList<>();
        if (drawn) {
            long count = draws > 0 ? draws : defaultDraws(probe.model);
            long span = size * (1 + (count - 1) / size / MOST_JOBS);
            for (long first = 0; first < count; first += span) {
                jobs.add(new Draws(inputs, plan, stream + first, Math.min(span, count - first), size, limit));
            }
        } else if (size == Integer.MAX_VALUE) {
            jobs.add(new Whole(inputs, plan, stream, limit));
        } else {
            // Each lane reads all of the data, which pays only where solving takes longer than reading.
            int lanes = probe.model.hasRecourse() ? Math.max(1, executor.parallelism()) : 1;
            IntStream.range(0, lanes)
                    .forEach(lane -> jobs.add(new Lane(inputs, plan, stream, size, lane, lanes, limit)));
        }
        return jobs;
    }

    /** The data with its first few scenarios only. */
    public static Subject head(Subject inputs) {
        try {
            inputs.forEachChunk(PROBE, chunk -> {
                throw new Enough(chunk.subject());
            });
            return inputs;
        } catch (Enough first) {
            return Objects.requireNonNull(first.data);
        }
    }

    /** Tests the chunks that a source hands over, with their weights, until the limit. */
    static Tally test(SavedPlan plan, Limit limit, Consumer<Consumer<Subject.Portion>> chunks) {
        Deadline deadline = limit.deadline();
        Tally tally = new Tally();
        Supplier<Tally> work = () -> {
            try {
                chunks.accept(chunk -> {
                    if (deadline.mustStop()) {
                        throw new Enough(chunk.subject());
                    }
                    Specification model = chunk.subject().build();
                    tally.add(
                            Tally.of(model, plan.valuesFor(model), chunk.weight(), chunk.first(), deadline::mustStop));
                });
                return tally;
            } catch (Enough untested) {
                return tally.soFar();
            }
        };
        return deadline.mustStop() ? Tally.stopped() : deadline.await(work, tally::soFar);
    }

    /** Ends the reading at a chunk. */
    private static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1L;
        private final transient @Nullable Subject data;

        Enough(Subject data) {
            super(null, null, false, false);
            this.data = data;
        }
    }

    private interface Test extends LimitedJob<Tally> {
        @Override
        default Tally unreached() {
            return Tally.stopped();
        }
    }

    /** Fresh draws, each chunk from the stream that bears its first scenario's number. */
    private record Draws(Subject inputs, SavedPlan plan, long stream, long count, int size, Limit limit)
            implements Test {
        @Override
        public Tally run() {
            return test(plan, limit, chunks -> {
                for (long done = 0; done < count; done += size) {
                    int chunk = (int) Math.min(size, count - done);
                    chunks.accept(new Subject.Portion(inputs.withSamples(chunk).withStream(stream + done), -1, chunk));
                }
            });
        }
    }

    /** Every so-manieth chunk of the data's scenarios; random values that the data leaves out are drawn afresh. */
    private record Lane(Subject inputs, SavedPlan plan, long stream, int size, int lane, int lanes, Limit limit)
            implements Test {
        @Override
        public Tally run() {
            AtomicInteger seen = new AtomicInteger();
            return test(
                    plan,
                    limit,
                    chunks -> inputs.forEachChunk(size, chunk -> {
                        if (seen.getAndIncrement() % lanes == lane) {
                            chunks.accept(new Subject.Portion(
                                    chunk.subject().withStream(stream + chunk.first()), chunk.first(), chunk.weight()));
                        }
                    }));
        }
    }

    /** All of the data's scenarios at once. */
    private record Whole(Subject inputs, SavedPlan plan, long stream, Limit limit) implements Test {
        @Override
        public Tally run() {
            return test(plan, limit, chunks -> chunks.accept(new Subject.Portion(inputs.withStream(stream), 0, 1)));
        }
    }
}
