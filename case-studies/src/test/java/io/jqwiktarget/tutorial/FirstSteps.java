package io.jqwiktarget.tutorial;

import io.jqwiktarget.Refined;
import io.jqwiktarget.Returns;
import io.jqwiktarget.Scope;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * The tutorial's properties over numbers and lists. Some fail on purpose, as {@link TutorialTest}
 * expects.
 */
class FirstSteps {
  @Property
  @Scope(wholeRanges = true)
  boolean aDiscountNeverRaisesThePrice(
      @ForAll @Refined("100 <= v <= 200") int cents, @ForAll @Refined("0 <= v <= 50") int percent) {
    return cents * (100 - percent) / 100 <= cents;
  }

  @Property
  boolean headIsLeast(@ForAll @Refined("OrdList") List<Integer> xs) {
    return xs.isEmpty() || xs.get(0).equals(Collections.min(xs));
  }

  @Property
  boolean searchFindsTheLast(@ForAll @Refined("{v: OrdList | len(v) > 0}") List<Integer> xs) {
    int last = xs.size() - 1;
    return Collections.binarySearch(xs, xs.get(last)) == last;
  }

  @Property
  boolean searchFindsEach(
      @ForAll @Refined("Sorted") List<Integer> xs, @ForAll @Refined("0 <= v < len(xs)") int i) {
    return Collections.binarySearch(xs, xs.get(i)) == i;
  }

  @Property
  @Returns("{v: Sorted | elems(v) == union(elems(xs), singleton(x))}")
  List<Integer> insertAlways(
      @ForAll @Refined("Sorted") List<Integer> xs, @ForAll @Refined("int") int x) {
    int at = Collections.binarySearch(xs, x);
    xs.add(at < 0 ? -at - 1 : at, x);
    return xs;
  }

  @Property
  @Scope(depth = 6, min = 1, max = 10)
  @Returns("{v: Sorted | elems(v) == union(elems(xs), singleton(x))}")
  List<Integer> insertIfAbsent(
      @ForAll @Refined("Sorted") List<Integer> xs, @ForAll @Refined("int") int x) {
    int at = Collections.binarySearch(xs, x);
    if (at < 0) {
      xs.add(-at - 1, x);
    }
    return xs;
  }

  @Property
  boolean medianOfFive(@ForAll @Refined("{v: Sorted | len(v) == 5}") List<Integer> xs) {
    return xs.get(1) < xs.get(2) && xs.get(2) < xs.get(3);
  }

  @Property
  boolean misspelt(@ForAll @Refined("{v: Sorted | lenght(v) > 0}") List<Integer> xs) {
    return !xs.isEmpty();
  }
}
