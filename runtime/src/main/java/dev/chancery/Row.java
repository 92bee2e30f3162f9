package dev.chancery;

import dev.chancery.internal.input.text.Members;
import dev.chancery.internal.model.Growth;
import dev.chancery.internal.model.Linear;
import java.util.List;

/** A comparison of two expressions, made by {@link Expression#atLeast(double)} and its kin. */
public final class Row {
    /** It is at least 0, or equal to 0. */
    final Expression body;

    final boolean equality;

    /** What the body gains by one unit more on the right side. */
    final int rightSide;

    final List<Object> index;

    Row(Expression body, boolean equality, int rightSide) {
        this(body, equality, rightSide, List.of());
        Growth.ofThisThread().add();
    }

    private Row(Expression body, boolean equality, int rightSide, List<Object> index) {
        this.body = body;
        this.equality = equality;
        this.rightSide = rightSide;
        this.index = index;
    }

    /**
     * This row with members that tell it from the others of its constraint; results add them to the constraint's name.
     * Rows without are numbered from 1.
     */
    public Row at(Object... members) {
        return new Row(body, equality, rightSide, Members.flatten(members));
    }

    @Override
    public String toString() {
        Expression left = body.times(-rightSide);
        return new Expression(left.owner, left.linear.withoutConstant())
                + (equality ? " == " : rightSide > 0 ? " <= " : " >= ")
                + new Expression(null, Linear.of(left.linear.constant())).negate();
    }
}
