package dev.chancery.cuts;

import java.util.function.Consumer;

/** Looks for inequalities that a relaxed solution violates. One thread calls it at a time, so it may keep state. */
@FunctionalInterface
public interface CutSeparator {
    /** Hands cuts to the sink, which ignores those that the point satisfies. */
    void separate(CutPoint point, Consumer<Cut> sink);
}
