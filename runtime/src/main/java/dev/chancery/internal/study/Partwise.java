package dev.chancery.internal.study;

import java.io.Serializable;

/**
 * The test of a plan on scenarios that come in parts, in no order. The parts' tallies add up to the whole's.
 *
 * @param size the most scenarios in a chunk; 0 if the model needs all at once, so that there must be only one part
 * @param solves whether each scenario takes a solve
 */
public record Partwise(SavedPlan plan, int size, boolean solves, Limit limit) implements Serializable {
    /** So many scenarios tell how the others can be tested. */
    public static final int PROBED = Validator.PROBE;

    /** Learns from data that has the first few scenarios. */
    public static Partwise of(Subject head, SavedPlan plan, Limit limit) {
        Probe probe = new Probe(head, plan);
        return new Partwise(
                plan, probe.isSeparable() ? Probe.chunkSize(probe.model) : 0, probe.model.hasRecourse(), limit);
    }

    public boolean isSeparable() {
        return size > 0;
    }

    /** Random values that the data leaves out are drawn from this stream on, with one stream for each scenario at most. */
    public Tally test(Subject part, long stream) {
        return Validator.test(plan, limit, chunks -> {
            if (isSeparable()) {
                part.forEachChunk(
                        size,
                        chunk -> chunks.accept(new Subject.Portion(
                                chunk.subject().withStream(stream + chunk.first()), Misses.UNORDERED, chunk.weight())));
            } else {
                chunks.accept(new Subject.Portion(part.withStream(stream), Misses.UNORDERED, 1));
            }
        });
    }
}
