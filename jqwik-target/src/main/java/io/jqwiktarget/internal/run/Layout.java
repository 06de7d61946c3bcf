package io.jqwiktarget.internal.run;

import io.jqwiktarget.internal.declared.DeclaredProperty;
import io.jqwiktarget.internal.declared.Role;
import java.util.List;
import java.util.stream.Stream;

/**
 * The indices of a property's {@code @ForAll} parameters, ascending, by where their values come
 * from. The lists of an {@link Attempt} are in the same order.
 */
record Layout(List<Integer> refined, List<Integer> givens, List<Integer> others) {
  static Layout of(DeclaredProperty property) {
    List<Integer> ordinary = property.indices(Role.ORDINARY);
    return new Layout(
        property.indices(Role.REFINED),
        ordinary.stream().filter(property::isGiven).toList(),
        ordinary.stream().filter(index -> !property.isGiven(index)).toList());
  }

  List<Integer> ordinary() {
    return merge(givens, others);
  }

  /** Those that can only change together. */
  List<Integer> joint() {
    return merge(refined, givens);
  }

  private static List<Integer> merge(List<Integer> left, List<Integer> right) {
    return Stream.concat(left.stream(), right.stream()).sorted().toList();
  }
}
