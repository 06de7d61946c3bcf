package io.jqwiktarget.studies.sorted;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.Refined;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.organicdesign.fp.collections.PersistentTreeSet;

/** Paguro's sorted set must answer as the JDK's does, since both are a SortedSet. */
class PaguroLaws {
  @Property
  void headSet(@ForAll @Refined("true") TreeSet<Integer> model, @ForAll @Refined("true") int to) {
    assertThat(copy(PersistentTreeSet.of(model).headSet(to))).isEqualTo(model.headSet(to));
  }

  @Property
  void headSetOfSome(
      @ForAll @Refined("NonEmpty") TreeSet<Integer> model, @ForAll @Refined("true") int to) {
    headSet(model, to);
  }

  @Property
  void tailSet(@ForAll @Refined("true") TreeSet<Integer> model, @ForAll @Refined("true") int from) {
    assertThat(copy(PersistentTreeSet.of(model).tailSet(from))).isEqualTo(model.tailSet(from));
  }

  @Property
  void subSet(
      @ForAll @Refined("true") TreeSet<Integer> model,
      @ForAll @Refined("true") int from,
      @ForAll @Refined("from <= v") int to) {
    assertThat(copy(PersistentTreeSet.of(model).subSet(from, to)))
        .isEqualTo(model.subSet(from, to));
  }

  private static TreeSet<Integer> copy(Iterable<Integer> elements) {
    TreeSet<Integer> copy = new TreeSet<>();
    elements.forEach(copy::add);
    return copy;
  }
}
