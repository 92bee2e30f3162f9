package dev.chancery;

import dev.chancery.internal.model.Tally;

/** A comparison of two expressions, made by {@link Expression#atLeast(double)} and its kin. */
public final class Row {
    final Expression body;
    final boolean equality;

    Row(Expression body, boolean equality) {
        Tally.ofThisThread().add();
        this.body = body;
        this.equality = equality;
    }
}
