package io.jqwiktarget.libraries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableCollection;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.ImmutableSortedSet;
import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.adapter.FieldType;
import io.jqwiktarget.engine.adapter.Targetables;
import io.jqwiktarget.engine.spec.Bounds;
import io.vavr.collection.Array;
import io.vavr.collection.IndexedSeq;
import io.vavr.collection.Queue;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.collections.api.list.ListIterable;
import org.eclipse.collections.api.list.MutableList;
import org.eclipse.collections.api.list.primitive.ImmutableIntList;
import org.eclipse.collections.api.map.MutableMap;
import org.eclipse.collections.api.map.sorted.MutableSortedMap;
import org.eclipse.collections.api.set.MutableSet;
import org.eclipse.collections.api.set.primitive.MutableLongSet;
import org.eclipse.collections.api.set.sorted.MutableSortedSet;
import org.eclipse.collections.impl.factory.primitive.IntLists;
import org.eclipse.collections.impl.factory.primitive.LongSets;
import org.eclipse.collections.impl.list.mutable.FastList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LibraryCollectionsTest {
  private final Target target =
      Target.create().bounds(Bounds.DEFAULT.withDepth(2).withMin(0).withMax(2));

  /** Generates the values, and checks each as a result, which takes it apart again. */
  private <T> List<T> all(String refinement, Class<T> type, Class<?>... arguments) {
    RefinedType<T> refined = target.type(refinement, type, arguments);
    RefinedType<T> other = target.type("len(v) > 2", type, arguments);
    List<T> values = refined.stream().toList();
    assertThat(values)
        .hasOnlyElementsOfType(type)
        .allMatch(value -> refined.check(value).holds() && !other.check(value).holds());
    return values;
  }

  private static List<Object> elements(Object iterable) {
    List<Object> elements = new ArrayList<>();
    ((Iterable<?>) iterable).forEach(elements::add);
    return elements;
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        ImmutableList.class,
        ImmutableCollection.class,
        MutableList.class,
        ListIterable.class,
        FastList.class,
        org.eclipse.collections.api.list.ImmutableList.class,
        io.vavr.collection.List.class,
        Seq.class,
        IndexedSeq.class,
        Array.class,
        Queue.class
      })
  void lists(Class<?> type) {
    assertThat(all("Sorted<Pos>", type, Integer.class))
        .extracting(LibraryCollectionsTest::elements)
        .containsExactly(List.of(), List.of(1), List.of(2), List.of(1, 2));
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        ImmutableSet.class,
        ImmutableSortedSet.class,
        MutableSet.class,
        MutableSortedSet.class,
        org.eclipse.collections.api.set.ImmutableSet.class,
        io.vavr.collection.Set.class,
        io.vavr.collection.HashSet.class,
        io.vavr.collection.TreeSet.class
      })
  void sets(Class<?> type) {
    assertThat(all("Set<Pos>", type, Integer.class))
        .extracting(set -> Set.copyOf(elements(set)))
        .containsExactly(Set.of(), Set.of(1), Set.of(2), Set.of(1, 2));
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        ImmutableMap.class,
        ImmutableSortedMap.class,
        MutableMap.class,
        MutableSortedMap.class,
        org.eclipse.collections.api.map.ImmutableMap.class,
        io.vavr.collection.Map.class,
        io.vavr.collection.HashMap.class,
        io.vavr.collection.TreeMap.class
      })
  void maps(Class<?> type) {
    assertThat(all("Map<Pos, True>", type, Integer.class, Boolean.class))
        .<Object>extracting(
            map -> map instanceof io.vavr.collection.Map<?, ?> vavr ? vavr.toJavaMap() : map)
        .containsExactly(Map.of(), Map.of(1, true), Map.of(2, true), Map.of(1, true, 2, true));
  }

  @Test
  void primitives() {
    assertThat(all("sum(v) == 4", ImmutableIntList.class))
        .containsExactly(IntLists.immutable.of(2, 2));
    assertThat(all("sum(v) == 3", MutableLongSet.class)).containsExactly(LongSets.mutable.of(1, 2));
  }

  @Test
  void aSpecMaySpeakOfTheInsides() {
    assertThat(
            target
                .type("len(v.front) == 1 && v.rear == v.front", Queue.class, Boolean.class)
                .stream())
        .containsExactly(Queue.of(false, false), Queue.of(true, true));
    assertThatThrownBy(() -> target.type("v.back == 1", Queue.class, Boolean.class).count())
        .hasMessageContaining("back");
  }

  record Playlist(List<String> songs) {}

  @Test
  void anAdapterMakesAnyClassAContainer() {
    Target adapted =
        target.adapter(
            Targetables.container(
                Playlist.class,
                FieldType.of(List.class, FieldType.of(String.class)),
                Playlist::new,
                Playlist::songs));

    assertThat(
            adapted.type("len(v) == 2 && v[0] == \"a\" && v[1] == \"\"", Playlist.class).stream())
        .containsExactly(new Playlist(List.of("a", "")));
  }

  @Test
  void anAdapterMustNameAContainerOfTheJdk() {
    Target adapted =
        target.adapter(
            Targetables.container(
                Playlist.class,
                FieldType.of(ImmutableListMultimap.class),
                Playlist::new,
                Playlist::songs));

    assertThatThrownBy(() -> adapted.type("true", Playlist.class).count())
        .hasMessageContaining("Give a list, set, map, array or string of the JDK");
  }
}
