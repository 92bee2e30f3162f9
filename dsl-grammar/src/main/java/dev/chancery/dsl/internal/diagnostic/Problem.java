package dev.chancery.dsl.internal.diagnostic;

/** The catalogue of faults. */
public enum Problem {
    NOT_SUPPORTED_YET
}
