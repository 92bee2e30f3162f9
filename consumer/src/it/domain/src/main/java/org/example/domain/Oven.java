package org.example.domain;

/** An oven, with its cost for one loaf and the loaves that it holds. */
public record Oven(String name, double cost, int capacity) {}
