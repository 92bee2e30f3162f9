package org.example.domain;

/** A day's trade, in a module that knows nothing of Chancery. */
public record Day(double orders) {}
