package io.jqwiktarget;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.AbstractMap;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class JavaRulePropertiesTest {
  @Test
  void theTestClassMayHoldTheRule() {
    Outcome run = Outcome.of(Fixture.class, "primes").passed();
    assertThat(run.seen()).hasSize(25).doesNotHaveDuplicates();
    assertThat(run.coverage())
        .startsWith("exhaustive: 25 inputs")
        .contains("76", "Fixture.isPrime(v)");
  }

  @Test
  void aVoidMethodIsCheckedByWhatItLeaves() {
    assertThat(Outcome.of(Fixture.class, "appendsLarge").passed().coverage())
        .startsWith("exhaustive: 120 inputs");
    Outcome run = Outcome.of(Fixture.class, "appendsZero").falsified();
    assertThat(run.message()).contains("xs = [1]", "after(xs) = [1, 0]", "sorted(after(xs))");
  }

  @Test
  void aVoidMethodHasNoResultToSpeakOf() {
    assertThat(Outcome.of(Fixture.class, "readsNothing").errorBeforeAnyTry())
        .contains("no result to speak of");
  }

  @Test
  void anObjectThatSpecsCannotSeeIntoIsAskedBeforeTheCall() {
    assertThat(Outcome.of(Fixture.class, "setsABit").falsified().message())
        .contains("bits.cardinality() = 0", "after(bits).cardinality() = 1");
    assertThat(Outcome.of(Fixture.class, "comparesWithItself").errorBeforeAnyTry())
        .contains("one object as both bits and after(bits)");
  }

  @Test
  void anEntryThatWasChangedAndReturnedIsReadAgain() {
    assertThat(Outcome.of(Fixture.class, "lowersAnEntry").falsified().message())
        .contains("result = Entry(0, -1)");
  }

  static class Fixture {
    @Provide
    Arbitrary<BitSet> noBits() {
      return Arbitraries.create(BitSet::new);
    }

    @Provide
    Arbitrary<Map.Entry<Integer, Integer>> zeros() {
      return Arbitraries.create(() -> new AbstractMap.SimpleEntry<>(0, 0));
    }

    @Property
    @Returns("after(bits).cardinality() == bits.cardinality()")
    void setsABit(@ForAll("noBits") BitSet bits) {
      bits.set(1);
    }

    @Property
    @Returns("after(bits).intersects(bits)")
    void comparesWithItself(@ForAll("noBits") BitSet bits) {}

    @Property
    @Returns("v.value >= entry.key")
    Map.Entry<Integer, Integer> lowersAnEntry(@ForAll("zeros") Map.Entry<Integer, Integer> entry) {
      entry.setValue(-1);
      return entry;
    }

    private static boolean isPrime(int n) {
      return n > 1 && IntStream.range(2, n).noneMatch(d -> n % d == 0);
    }

    @Property
    @Scope(min = 0, max = 100)
    void primes(@ForAll @Refined("Fixture.isPrime(v)") int n) {
      Outcome.see(n);
    }

    @Property
    @Returns("len(after(xs)) == len(xs) + 1 && sorted(after(xs))")
    void appendsLarge(@ForAll @Refined("OrdList") List<Integer> xs) {
      xs.add(9);
    }

    @Property
    @Returns("sorted(after(xs))")
    void appendsZero(@ForAll @Refined("OrdList") List<Integer> xs) {
      xs.add(0);
    }

    @Property
    @Returns("v == after(xs)")
    void readsNothing(@ForAll @Refined("OrdList") List<Integer> xs) {}
  }
}
