package io.jqwiktarget.engine.spi;

import java.util.List;

/**
 * The values of one try.
 *
 * @param <V> how the front end holds a value that it supplies
 * @param input the generated parameters, which are valid for the givens
 * @param givens the supplied parameters that a refinement names
 * @param others the other supplied parameters
 */
public record Attempt<V>(Input input, List<V> givens, List<V> others) {}
