package io.jqwiktarget.studies.sorted;

import static io.jqwiktarget.cookbook.Counting.choose;
import static io.jqwiktarget.cookbook.Counting.sum;
import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.cookbook.Run;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What the search finds in Bifurcan and Paguro. The failures are the libraries', and are expected.
 */
class SortedStudyTest {
  /** Red-black trees with a root of either colour, by their number of nodes (OEIS A001131). */
  private static final long[] SHAPES = {1, 2, 2, 3, 8, 14, 20};

  @Test
  void anIntMapGivesAnIndexForAKeyThatItLacks() {
    Run run = Run.of(BifurcanLaws.class, "indexOf");

    assertThat(run.failure()).hasMessageContaining("but was: OptionalLong[0]");
    assertThat(run.sample()).isEqualTo("keys: [0] key: 16");
  }

  @Test
  void aSliceOfAnIntMapLosesANegativeKey() {
    Run run = Run.of(BifurcanLaws.class, "slice");

    assertThat(run.failure()).hasMessageContaining("[-1L]");
    assertThat(run.sample()).isEqualTo("keys: [-1] from: -1 to: 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"put", "remove", "floorAndCeiling"})
  void bifurcansSortedMapIsSound(String property) {
    Run.of(BifurcanInsides.class, property)
        .passesAll(6 * sum(0, 6, nodes -> SHAPES[nodes] * choose(6, nodes)));
  }

  @Test
  void aHeadSetBelowEveryElementThrows() {
    Run run = Run.of(PaguroLaws.class, "headSetOfSome");

    assertThat(run.failure()).isInstanceOf(IllegalArgumentException.class);
    assertThat(run.sample()).isEqualTo("model: [0] to: -1");
  }

  @Test
  void everyViewOfAnEmptySetThrows() {
    assertThat(Run.of(PaguroLaws.class, "headSet").failure())
        .isInstanceOf(NoSuchElementException.class);
    assertThat(Run.of(PaguroLaws.class, "tailSet").failure())
        .isInstanceOf(NullPointerException.class);
    assertThat(Run.of(PaguroLaws.class, "subSet").failure())
        .isInstanceOf(NullPointerException.class);
  }
}
