package dev.chancery;

/**
 * How a plan stands to one row. A random row counts in the scenarios in which it must hold, which leaves out those that
 * its chance constraint drops.
 *
 * @param name the constraint's name, followed by what tells its rows apart if it has several
 * @param slack the least margin by which it holds: 0 if it is tight or an equation, and infinite if it need hold nowhere
 * @param price the rate at which the objective changes as the right side rises, with the whole numbers and the dropped
 *     scenarios held fixed. It is infinite if no plan is then left, and NaN if there is no objective or it was not
 *     {@linkplain Result#withPrices() found in time}
 */
public record RowOutcome(Name name, double slack, double price) {}
