package io.jqwiktarget.studies.map;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.Refined;
import io.jqwiktarget.Scope;
import io.jqwiktarget.Specs;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * A spec cannot call a function argument, so these laws compare with {@link TreeMap} what the
 * operations do with its answers. Each runs for every combination of answers to the calls made.
 */
@Specs(
    resources = "balanced-map.spec",
    value =
        """
        type Bit     = Rng(2)
        type BitMap  = OkMap<int, Bit>
        type Combine = (a: Bit, b: Bit) -> Bit
        type Test    = (a: int, b: Bit) -> boolean
        """)
@Scope(size = 3, min = 0, max = 2)
class HigherOrderProperties {

  @Property
  void insertWithIsMerge(
      @ForAll @Refined("BitMap") BalancedMap<Integer, Integer> m,
      @ForAll @Refined("int") int k,
      @ForAll @Refined("Bit") int x,
      @ForAll @Refined("Combine") BinaryOperator<Integer> combine) {
    SortedMap<Integer, Integer> expected = model(m);
    expected.merge(k, x, combine);
    assertThat(model(m.insertWith(k, x, combine))).isEqualTo(expected);
  }

  @Property
  void adjustIsComputeIfPresent(
      @ForAll @Refined("BitMap") BalancedMap<Integer, Integer> m,
      @ForAll @Refined("int") int k,
      @ForAll @Refined("(x: Bit) -> Bit") UnaryOperator<Integer> change) {
    SortedMap<Integer, Integer> expected = model(m);
    expected.computeIfPresent(k, (key, x) -> change.apply(x));
    assertThat(model(m.adjust(k, change))).isEqualTo(expected);
  }

  @Property
  void updateIsComputeIfPresent(
      @ForAll @Refined("BitMap") BalancedMap<Integer, Integer> m,
      @ForAll @Refined("int") int k,
      @ForAll @Refined("(x: Bit) -> Optional<Bit>") Function<Integer, Optional<Integer>> change) {
    SortedMap<Integer, Integer> expected = model(m);
    expected.computeIfPresent(k, (key, x) -> change.apply(x).orElse(null));
    assertThat(model(m.update(k, change))).isEqualTo(expected);
  }

  @Property
  void alterIsCompute(
      @ForAll @Refined("BitMap") BalancedMap<Integer, Integer> m,
      @ForAll @Refined("int") int k,
      @ForAll @Refined("(x: Optional<Bit>) -> Optional<Bit>")
          UnaryOperator<Optional<Integer>> change) {
    SortedMap<Integer, Integer> expected = model(m);
    expected.compute(k, (key, x) -> change.apply(Optional.ofNullable(x)).orElse(null));
    assertThat(model(m.alter(k, change))).isEqualTo(expected);
  }

  @Property
  void fromListWithMergesEachEntry(
      @ForAll @Refined("List<Entry<int, Bit>>") List<Entry<Integer, Integer>> entries,
      @ForAll @Refined("Combine") BinaryOperator<Integer> combine) {
    SortedMap<Integer, Integer> expected = new TreeMap<>();
    entries.forEach(entry -> expected.merge(entry.key(), entry.value(), combine));
    assertThat(model(BalancedMap.fromListWith(entries, combine))).isEqualTo(expected);
  }

  @Property
  void unionWithMergesEachEntry(
      @ForAll @Refined("BitMap") BalancedMap<Integer, Integer> a,
      @ForAll @Refined("BitMap") BalancedMap<Integer, Integer> b,
      @ForAll @Refined("Combine") BinaryOperator<Integer> combine) {
    SortedMap<Integer, Integer> expected = model(a);
    model(b).forEach((k, theirs) -> expected.merge(k, theirs, combine));
    assertThat(model(a.unionWith(b, combine))).isEqualTo(expected);
  }

  @Property
  void differenceWithUpdatesSharedKeys(
      @ForAll @Refined("BitMap") BalancedMap<Integer, Integer> a,
      @ForAll @Refined("BitMap") BalancedMap<Integer, Integer> b,
      @ForAll @Refined("(x: Bit, y: Bit) -> Optional<Bit>")
          BiFunction<Integer, Integer, Optional<Integer>> combine) {
    SortedMap<Integer, Integer> expected = model(a);
    for (Entry<Integer, Integer> theirs : b.toList()) {
      expected.computeIfPresent(
          theirs.key(), (k, mine) -> combine.apply(mine, theirs.value()).orElse(null));
    }
    assertThat(model(a.differenceWith(b, combine))).isEqualTo(expected);
  }

  @Property
  void intersectionWithCombinesSharedKeys(
      @ForAll @Refined("BitMap") BalancedMap<Integer, Integer> a,
      @ForAll @Refined("BitMap") BalancedMap<Integer, Integer> b,
      @ForAll @Refined("Combine") BinaryOperator<Integer> combine) {
    SortedMap<Integer, Integer> expected = model(a);
    Map<Integer, Integer> theirs = model(b);
    expected.keySet().retainAll(theirs.keySet());
    expected.replaceAll((k, mine) -> combine.apply(mine, theirs.get(k)));
    assertThat(model(a.intersectionWith(b, combine))).isEqualTo(expected);
  }

  @Property
  boolean isSubmapOfByMatchesEveryKey(
      @ForAll @Refined("BitMap") BalancedMap<Integer, Integer> a,
      @ForAll @Refined("BitMap") BalancedMap<Integer, Integer> b,
      @ForAll @Refined("Test") BiPredicate<Integer, Integer> matches) {
    Map<Integer, Integer> theirs = model(b);
    return a.isSubmapOfBy(b, matches)
        == a.toList().stream()
            .allMatch(
                it ->
                    theirs.containsKey(it.key()) && matches.test(it.value(), theirs.get(it.key())));
  }

  @Property
  void filterAndPartitionKeepWhatPasses(
      @ForAll @Refined("BitMap") BalancedMap<Integer, Integer> m,
      @ForAll @Refined("Test") BiPredicate<Integer, Integer> test) {
    SortedMap<Integer, Integer> expected = model(m);
    expected.entrySet().removeIf(entry -> !test.test(entry.getKey(), entry.getValue()));
    assertThat(model(m.filter(test))).isEqualTo(expected);
    assertThat(model(m.partition(test).accepted())).isEqualTo(expected);
  }

  @Property
  void mapIsReplaceAll(
      @ForAll @Refined("BitMap") BalancedMap<Integer, Integer> m,
      @ForAll @Refined("(k: int, x: Bit) -> Bit") BiFunction<Integer, Integer, Integer> change) {
    SortedMap<Integer, Integer> expected = model(m);
    expected.replaceAll(change);
    assertThat(model(m.map(change))).isEqualTo(expected);
  }

  @Property
  void foldStepsThroughTheEntriesInOrder(
      @ForAll @Refined("BitMap") BalancedMap<Integer, Integer> m,
      @ForAll @Refined("Bit") int start,
      @ForAll @Refined("(sum: Bit, entry: Entry) -> Bit")
          BiFunction<Integer, Entry<Integer, Integer>, Integer> step) {
    int expected = start;
    for (Map.Entry<Integer, Integer> entry : model(m).entrySet()) {
      expected = step.apply(expected, new Entry<>(entry.getKey(), entry.getValue()));
    }
    assertThat(m.fold(start, step)).isEqualTo(expected);
  }

  private static SortedMap<Integer, Integer> model(BalancedMap<Integer, Integer> map) {
    SortedMap<Integer, Integer> model = new TreeMap<>();
    map.toList().forEach(entry -> model.put(entry.key(), entry.value()));
    return model;
  }
}
