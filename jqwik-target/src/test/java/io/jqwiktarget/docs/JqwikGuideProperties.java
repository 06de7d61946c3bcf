package io.jqwiktarget.docs;

import io.jqwiktarget.Refined;
import io.jqwiktarget.Returns;
import io.jqwiktarget.Scope;
import io.jqwiktarget.arbitraries.RefinedArbitrary;
import io.jqwiktarget.engine.spec.Bounds;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.UUID;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.NotEmpty;
import net.jqwik.api.constraints.StringLength;

/** The examples of docs/jqwik.md. */
class JqwikGuideProperties {
  @Property
  @Scope(depth = 4)
  @Returns("{v: OrdList | len(v) == len(xs) - 1}")
  List<Integer> removingKeepsOrder(
      @ForAll @Refined("OrdList") List<Integer> xs, @ForAll @Refined("0 <= v < len(xs)") int i) {
    xs.remove(i);
    return xs;
  }

  record Range(@Refined("Nat") int low, @Refined("low < v") int high) {}

  @Retention(RetentionPolicy.RUNTIME)
  @Refined("Rng(100)")
  @interface Score {}

  @Property
  boolean refinedWithoutSaying(
      @ForAll Range range, @ForAll @Score int score, @ForAll List<@Refined("Pos") Integer> steps) {
    return range.low() < range.high() && score < 100 && !steps.contains(0);
  }

  @Property(tries = 200)
  boolean anIndexIntoAnyString(
      @ForAll @StringLength(max = 20) String text, @ForAll @Refined("0 <= v < len(text)") int i) {
    return text.indexOf(text.charAt(i)) <= i;
  }

  @Property(generation = GenerationMode.RANDOMIZED, tries = 200)
  @Scope(depth = 20, min = -1000, max = 1000)
  boolean longListsAreSearchable(@ForAll @Refined("Sorted") @NotEmpty List<Integer> xs) {
    return Collections.binarySearch(xs, xs.get(0)) == 0;
  }

  record Line(@Refined("Pos") int count, @DoubleRange(min = 1, max = 50) double price, UUID id) {}

  @Property
  boolean linesCostSomething(@ForAll Line line) {
    return line.count() * line.price() >= 1;
  }

  @Provide
  Arbitrary<TreeSet<Integer>> sets() {
    return RefinedArbitrary.<List<Integer>>of("Sorted", List.class, Integer.class)
        .withBounds(Bounds.DEFAULT.withDepth(4))
        .filter(xs -> !xs.isEmpty())
        .map(TreeSet::new);
  }

  @Property
  boolean firstIsLeast(@ForAll("sets") TreeSet<Integer> set) {
    return set.first().equals(Collections.min(set));
  }
}
