package io.jqwiktarget.engine.internal.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ValueSetTest {
  private final Random random = new Random(1);

  /** Some hold only numbers near zero, and some hold others at or past the edge of those. */
  private Set<Long> numbers() {
    int reach = List.of(3, 25, 41, 1_000).get(random.nextInt(4));
    return random.longs(random.nextInt(20), -reach, reach).boxed().collect(Collectors.toSet());
  }

  private static ValueSet setOf(Set<Long> numbers) {
    ValueSet set = ValueSet.EMPTY;
    for (Long number : numbers) {
      set = number % 2 == 0 ? set.with(number) : set.union(ValueSet.of(number));
    }
    return set;
  }

  private static List<Object> listOf(ValueSet set) {
    return IntStream.range(0, set.size()).mapToObj(set.ascending()::get).toList();
  }

  @Test
  void itAgreesWithJavasSets() {
    for (int i = 0; i < 500; i++) {
      Set<Long> a = numbers();
      Set<Long> b = numbers();
      ValueSet x = setOf(a);
      ValueSet y = setOf(b);
      assertThat(listOf(x.union(y)))
          .isEqualTo(Stream.concat(a.stream(), b.stream()).distinct().sorted().toList());
      assertThat(listOf(x.intersection(y)))
          .isEqualTo(a.stream().filter(b::contains).sorted().toList());
      assertThat(listOf(x.difference(y)))
          .isEqualTo(a.stream().filter(n -> !b.contains(n)).sorted().toList());
      assertThat(x.isSubsetOf(y)).isEqualTo(b.containsAll(a));
      assertThat(x.isDisjointFrom(y)).isEqualTo(Collections.disjoint(a, b));
      ValueSet again = x.with(5_000L).difference(ValueSet.of(5_000L));
      assertThat(Values.equal(x, again)).isTrue();
      assertThat(Values.hash(x)).isEqualTo(Values.hash(again));
    }
  }
}
