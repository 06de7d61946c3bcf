package io.jqwiktarget.cookbook;

import io.jqwiktarget.Refined;
import io.jqwiktarget.Scope;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The cookbook's recipes over flat data. {@link RecipesTest} runs and counts them. */
class Recipes {
  @Property
  @Scope(depth = 4, min = 0, max = 4)
  boolean slice(
      @ForAll @Refined("all(v, b -> b <= 1)") byte[] data,
      @ForAll @Refined("0 <= v <= len(data)") int offset,
      @ForAll @Refined("0 <= v && offset + v <= len(data)") int length) {
    byte[] copy = Arrays.copyOfRange(data, offset, offset + length);
    return ByteBuffer.wrap(data, offset, length).equals(ByteBuffer.wrap(copy));
  }

  record Event(LocalDate day, boolean allDay) {}

  @Property
  @Scope(depth = 2)
  boolean aroundNow(
      @ForAll @Refined("true") LocalDate now,
      @ForAll List<@Refined("v.day < now") Event> past,
      @ForAll List<@Refined("now < v.day") Event> future) {
    Stream<Event> all = Stream.concat(past.stream(), future.stream());
    return all.filter(event -> event.day().isAfter(now)).toList().equals(future);
  }

  @Property
  @Scope(depth = 5, min = 1, max = 10)
  boolean sortedDistinctPositives(@ForAll @Refined("Sorted<Pos>") List<Integer> ids) {
    BitSet bits = new BitSet();
    ids.forEach(bits::set);
    return bits.stream().boxed().toList().equals(ids);
  }

  record Range(int low, @Refined("low < v") int high, @Refined("Pos") int step) {
    int count() {
      return (high - low - 1) / step + 1;
    }
  }

  @Property
  @Scope(min = -5, max = 5)
  boolean steppedRange(@ForAll Range r) {
    return r.count() == IntStream.iterate(r.low(), i -> i < r.high(), i -> i + r.step()).count();
  }
}
