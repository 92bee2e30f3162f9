package dev.chancery;

/**
 * The value of a risk measure at a plan.
 *
 * @param place the first named value, objective or constraint in which it stands
 * @param measure {@code cvar} or {@code value_at_risk}
 * @param level its level
 * @param value its value; under uncertain weights, at the worst ones
 * @param valueAtRisk the least t that its loss stays within with that probability
 */
public record RiskOutcome(Name place, String measure, double level, double value, double valueAtRisk) {}
