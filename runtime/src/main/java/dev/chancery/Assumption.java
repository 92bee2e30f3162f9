package dev.chancery;

import java.util.Locale;

/** What a chance constraint takes its row's distribution to be, in place of counting scenarios. */
public enum Assumption {
    /** The normal distribution with the row's mean and variance. */
    NORMAL,
    /** The worst of all distributions with the row's mean and variance. */
    MOMENTS;

    /** The word after {@code under} in the language. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
