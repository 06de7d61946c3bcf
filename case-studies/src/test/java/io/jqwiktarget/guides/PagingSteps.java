package io.jqwiktarget.guides;

import io.jqwiktarget.Refined;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PagingSteps {
  record Page(@Refined("Nat") int first, @Refined("first < v") int end) {}

  @Property
  boolean aPageIsNeverEmpty(@ForAll Page page, @ForAll boolean descending) {
    int from = descending ? page.end() : page.first();
    int to = descending ? page.first() : page.end();
    return from != to;
  }
}
