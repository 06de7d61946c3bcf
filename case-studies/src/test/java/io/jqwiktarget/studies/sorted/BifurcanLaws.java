package io.jqwiktarget.studies.sorted;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.Refined;
import io.jqwiktarget.Scope;
import io.lacuna.bifurcan.IEntry;
import io.lacuna.bifurcan.IMap;
import io.lacuna.bifurcan.IntMap;
import java.util.List;
import java.util.OptionalLong;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Bifurcan's sorted maps must answer as a TreeSet of their keys does. */
class BifurcanLaws {
  @Property
  @Scope(depth = 2, min = -300, max = 300)
  void indexOf(@ForAll @Refined("true") TreeSet<Long> keys, @ForAll @Refined("true") long key) {
    OptionalLong expected =
        keys.contains(key) ? OptionalLong.of(keys.headSet(key).size()) : OptionalLong.empty();
    assertThat(intMap(keys).indexOf(key)).isEqualTo(expected);
  }

  @Property
  void slice(
      @ForAll @Refined("true") TreeSet<Long> keys,
      @ForAll @Refined("true") long from,
      @ForAll @Refined("from <= v") long to) {
    assertThat(keys(intMap(keys).slice(from, to))).containsExactlyElementsOf(keys.subSet(from, to));
  }

  private static IntMap<Boolean> intMap(TreeSet<Long> keys) {
    IntMap<Boolean> map = new IntMap<>();
    for (long key : keys) {
      map = map.put(key, (Boolean) true);
    }
    return map;
  }

  static <K> List<K> keys(IMap<K, ?> map) {
    return map.stream().map(IEntry::key).toList();
  }
}
