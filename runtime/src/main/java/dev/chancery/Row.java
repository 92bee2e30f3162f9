package dev.chancery;

import dev.chancery.internal.input.text.Members;
import dev.chancery.internal.model.Growth;
import dev.chancery.internal.model.Guard;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Quadratic;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A comparison of two expressions, made by {@link Expression#atLeast(double)} and its kin. */
public final class Row {
    /** It is at least 0, or equal to 0. */
    final Expression body;

    final boolean equality;

    /** What the body gains by one unit more on the right side. */
    final int rightSide;

    final List<Object> index;
    final List<Guard> guards;

    Row(Expression body, boolean equality, int rightSide) {
        this(body, equality, rightSide, List.of(), List.of());
        Growth.ofThisThread().add();
    }

    private Row(Expression body, boolean equality, int rightSide, List<Object> index, List<Guard> guards) {
        this.guards = guards;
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
        return new Row(body, equality, rightSide, Members.flatten(members), guards);
    }

    /** This row, asked for only if a binary variable is 1 (true) or 0 (false). No bound is needed for that. */
    public Row onlyIf(Variable binary, boolean value) {
        return guarded(binary, value);
    }

    /** This row, asked for only in the scenarios in which a binary recourse decision is 1 (true) or 0 (false). */
    public Row onlyIf(Recourse binary, boolean value) {
        return guarded(binary, value);
    }

    private Row guarded(Decision binary, boolean value) {
        if (!binary.isInteger() || binary.lower() < 0 || binary.upper() > 1) {
            throw new ModelException(binary + " is not binary, so it cannot switch a row. Declare it as binary.");
        }
        return new Row(
                new Expression(Expression.sharedOwner(body.owner, binary.owner), body.terms()),
                equality,
                rightSide,
                index,
                Stream.concat(guards.stream(), Stream.of(new Guard(binary.position, value)))
                        .distinct()
                        .toList());
    }

    @Override
    public String toString() {
        Expression left = body.times(-rightSide);
        Expression constant =
                new Expression(null, Linear.of(left.terms().linear().constant()));
        return guards.stream()
                        .map(guard -> new Expression(body.owner, Linear.ofColumn(guard.column()))
                                + (guard.value() ? " == 1 => " : " == 0 => "))
                        .collect(Collectors.joining())
                + new Expression(
                        left.owner,
                        new Quadratic(
                                left.terms().linear().withoutConstant(),
                                left.terms().products()))
                + (equality ? " == " : rightSide > 0 ? " <= " : " >= ")
                + constant.negate();
    }
}
