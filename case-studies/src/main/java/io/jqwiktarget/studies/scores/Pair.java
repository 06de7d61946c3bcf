package io.jqwiktarget.studies.scores;

/** Two values, such as a weight and a score. */
public record Pair<A, B>(A first, B second) {}
