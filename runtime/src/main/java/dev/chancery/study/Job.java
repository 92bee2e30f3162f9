package dev.chancery.study;

import java.io.Serializable;

/**
 * A piece of work that shares nothing with any other. It and its result can be serialised, so it may run in another JVM
 * that has the same classes and can reach the same data.
 *
 * @param <T> its result
 */
public interface Job<T extends Serializable> extends Serializable {
    /** Does the work. Running it again is harmless. */
    T run();
}
