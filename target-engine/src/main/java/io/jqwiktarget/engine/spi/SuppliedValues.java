package io.jqwiktarget.engine.spi;

import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The parameters whose values a front end supplies. A {@link TryLoop} crosses them with every input
 * if they are listed, and otherwise draws them. A group of parameters is an ascending list of their
 * numbers.
 *
 * @param <V> how the front end holds one value
 */
public interface SuppliedValues<V> {
  /** For a run that generates every parameter. */
  static SuppliedValues<Void> none() {
    return NoSuppliedValues.INSTANCE;
  }

  /** The parameters that it has values for. They include all the given ones. */
  List<Integer> parameters();

  /** Whether all its values can be listed. */
  boolean isListed();

  /** The number of combinations of a group's listed values, which is 1 for an empty group. */
  long combinations(List<Integer> group);

  /** One of those combinations, by its number from 0. */
  List<V> combination(List<Integer> group, long number);

  /** Random values for a group, where they are not listed. Givens are drawn before the others. */
  List<V> draw(List<Integer> group, Random random);

  /** The Java object. */
  @Nullable Object valueOf(V value);
}
