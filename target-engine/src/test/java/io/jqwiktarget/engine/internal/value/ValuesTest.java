package io.jqwiktarget.engine.internal.value;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import io.jqwiktarget.engine.spi.AnnotationReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ValuesTest {
  private final TypeModel model = new TypeModel(AnnotationReader.NONE, List.of());

  record Row(String name, Map<Integer, Optional<Character>> cells, double weight, int[] marks) {}

  record Pair(int key, Pair left, Pair right) {}

  private JavaType type(Class<?> raw) {
    return model.derive(TypeUse.of(raw));
  }

  @Test
  void aSnapshotIsCanonicalAndOutOfReachOfLaterChanges() {
    Map<Integer, Optional<Character>> cells = new LinkedHashMap<>();
    cells.put(2, Optional.empty());
    cells.put(-1, Optional.of('\n'));
    Row row = new Row("a\"b", cells, 0.5, new int[] {3});
    Object value = Values.snapshot(row, type(Row.class));
    cells.clear();
    row.marks()[0] = 4;

    assertThat(Values.show(value, type(Row.class)))
        .isEqualTo("Row(name=\"a\\\"b\", cells={-1=Some('\\n'), 2=None}, weight=0.5, marks=[3])");
    Object again = Values.snapshot(Values.toJava(value, type(Row.class)), type(Row.class));
    assertThat(again).isEqualTo(value).hasSameHashCodeAs(value);
    assertThat(Values.snapshot(row, type(Row.class))).isNotEqualTo(value);
  }

  @Test
  void sequencesAscendAsInADictionary() {
    JavaType ints = type(int[].class);
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      int[] one = random.ints(random.nextInt(4), -1, 2).toArray();
      int[] other = random.ints(random.nextInt(4), -1, 2).toArray();
      int order = Values.compare(Values.snapshot(one, ints), Values.snapshot(other, ints));
      assertThat(Integer.signum(order)).isEqualTo(Integer.signum(Arrays.compare(one, other)));
    }
  }

  private static Pair doubling(int levels, int bottom) {
    Pair pair = new Pair(bottom, null, null);
    for (int i = 0; i < levels; i++) {
      pair = new Pair(i, pair, pair);
    }
    return pair;
  }

  @Test
  void deepAndSharedValuesAreCopiedComparedAndShown() {
    JavaType type = type(Pair.class);
    Object value = Values.snapshot(doubling(20_000, 0), type);

    assertThat(Values.equal(value, Values.snapshot(Values.toJava(value, type), type))).isTrue();
    assertThat(Values.compare(value, Values.snapshot(doubling(20_000, 1), type))).isNegative();
    assertThat(Values.show(value, type)).startsWith("Pair(19999, Pair(19998").endsWith("...");
  }

  @Test
  void everyVersionOfASetKeepsItsOwnElements() {
    Random random = new Random(2);
    List<ValueSet> sets = new ArrayList<>(List.of(ValueSet.EMPTY));
    List<Set<Object>> expected = new ArrayList<>(List.of(Set.of()));
    for (int step = 0; step < 3000; step++) {
      int one = sets.size() - 1 - random.nextInt(Math.min(sets.size(), 4));
      int other = random.nextInt(sets.size());
      Long element = (long) random.nextInt(80);
      Set<Object> next = new HashSet<>(expected.get(one));
      switch (random.nextInt(20)) {
        case 0 -> {
          next.retainAll(expected.get(other));
          sets.add(sets.get(one).intersection(sets.get(other)));
        }
        case 1 -> {
          next.removeAll(expected.get(other));
          sets.add(sets.get(one).difference(sets.get(other)));
        }
        case 2, 3 -> {
          next.addAll(expected.get(other));
          sets.add(sets.get(one).union(sets.get(other)));
        }
        default -> {
          next.add(element);
          sets.add(sets.get(one).with(element));
        }
      }
      expected.add(next);
      assertThat(sets.get(one).isSubsetOf(sets.get(other)))
          .isEqualTo(expected.get(other).containsAll(expected.get(one)));
    }
    for (int i = 0; i < sets.size(); i++) {
      ValueSet set = sets.get(i);
      Set<Object> found =
          Stream.<Long>iterate(0L, x -> x < 80, x -> x + 1)
              .filter(set::contains)
              .collect(Collectors.toSet());
      assertThat(found).isEqualTo(expected.get(i));
      assertThat(set.size()).isEqualTo(found.size());
    }
  }
}
