package dev.chancery;

import dev.chancery.internal.model.Growth;

/** A comparison of two expressions, made by {@link Expression#atLeast(double)} and its kin. */
public final class Row {
    final Expression body;
    final boolean equality;

    Row(Expression body, boolean equality) {
        Growth.ofThisThread().add();
        this.body = body;
        this.equality = equality;
    }
}
