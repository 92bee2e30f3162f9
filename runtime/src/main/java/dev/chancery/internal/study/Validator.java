package dev.chancery.internal.study;

import dev.chancery.Model;
import dev.chancery.ModelException;
import dev.chancery.data.DataSource;
import dev.chancery.internal.Internals;
import dev.chancery.study.Job;
import dev.chancery.study.JobExecutor;
import dev.chancery.study.Plan;
import java.util.ArrayList;
import java.util.List;

/** Cuts a validation into jobs, each of which holds one chunk of scenarios in memory at a time, and adds up their tallies. */
public final class Validator {
    /** Keeps the streams of one round apart from those of the next. */
    public static final long MOST_DRAWS = 1_000_000_000_000L;

    private static final int PROBE = 64;
    private static final int MOST_JOBS = 1024;

    private final Inputs inputs;
    private final JobExecutor executor;

    public Validator(Inputs inputs, JobExecutor executor) {
        this.inputs = inputs;
        this.executor = executor;
    }

    static long defaultDraws(Model model) {
        return model.recourseVariables().isEmpty() ? 100_000 : 10_000;
    }

    /** Each round has draws of its own, and none has those of a solve. With 0 draws, the model's kind sets their number. */
    public Tally tally(Plan plan, long draws, int round) {
        DataSource head = inputs.data();
        boolean drawn = inputs.definition().build(head).scenarios().areDrawn();
        if (!drawn && draws > 0) {
            throw new ModelException("Fresh draws were asked for, but the scenarios do not all come from distributions."
                    + " Leave out the number of samples to test on the data's scenarios, or leave out the data to draw them.");
        }
        Probe probe = new Probe(inputs, drawn ? inputs.data().withSamples(PROBE) : head, plan);
        long stream = 1 + round * MOST_DRAWS;
        int size = probe.isSeparable() ? probe.chunkSize() : Integer.MAX_VALUE;
        List<Job<Tally>> jobs = new ArrayList<>();
        if (drawn) {
            long count = draws > 0 ? draws : defaultDraws(probe.model);
            long span = size * (1 + (count - 1) / size / MOST_JOBS);
            for (long first = 0; first < count; first += span) {
                jobs.add(new Draws(inputs, plan, stream + first, Math.min(span, count - first), size));
            }
        } else {
 jobs.add(new Whole(inputs, plan, stream));
 }
        Tally total = new Tally();
        executor.runAll(jobs).forEach(total::add);
        return total;
    }

    

    private static Tally test(Inputs inputs, DataSource data, Plan plan, double weight) {
        Model model = inputs.definition().build(data);
        return Tally.of(Internals.specification(model), plan.valuesFor(model), weight);
    }

    

    /** Fresh draws, each chunk from the stream that bears its first scenario's number. */
    private record Draws(Inputs inputs, Plan plan, long stream, long count, int size) implements Job<Tally> {
        @Override
        public Tally run() {
            Tally tally = new Tally();
            for (long done = 0; done < count; done += size) {
                int chunk = (int) Math.min(size, count - done);
                tally.add(test(inputs, inputs.data().withSamples(chunk).withStream(stream + done), plan, chunk));
            }
            return tally;
        }
    }

    

    /** All of the data's scenarios at once. */
    private record Whole(Inputs inputs, Plan plan, long stream) implements Job<Tally> {
        @Override
        public Tally run() {
            return test(inputs, inputs.data().withStream(stream), plan, 1);
        }
    }
}
