package io.jqwiktarget.guides;

import static io.jqwiktarget.cookbook.Counting.lists;
import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.cookbook.Run;
import org.junit.jupiter.api.Test;

/** The guide to linked objects shows what its examples do. */
class GraphGuideTest {
  @Test
  void appendingIsSound() {
    Run.of(PlaylistSteps.class, "append")
        .passesAll(lists(5, 4) * 5)
        .passes("  28 candidates were rejected by v.isValid()");
  }

  @Test
  void removingForgetsALink() {
    assertThat(Run.of(PlaylistSteps.class, "removeFirst").failure())
        .hasMessageContaining(
            "list = Playlist(first=#1=Track(0, #2=Track(0, null, #1), null), last=#2, size=2)");
  }
}
