package io.jqwiktarget.internal.run;

import io.jqwiktarget.internal.values.OrdinaryValues;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Shrinkable;

/** Numbers every combination of some ordinary parameters. With none, there is one combination. */
final class Crossing {
  private final List<OrdinaryValues> listings;
  private final long size;

  Crossing(List<OrdinaryValues> listings) {
    this.listings = listings;
    this.size = listings.stream().mapToLong(OrdinaryValues::size).reduce(1, Math::multiplyExact);
  }

  long size() {
    return size;
  }

  /** The combination with this number. The last parameter changes fastest, as in jqwik. */
  List<Shrinkable<Object>> get(long number) {
    if (listings.isEmpty()) {
      return List.of();
    }
    List<Shrinkable<Object>> values = new ArrayList<>();
    long stride = size;
    for (OrdinaryValues listing : listings) {
      stride /= listing.size();
      long position = number / stride % listing.size();
      values.add(Shrinkable.supplyUnshrinkable(() -> listing.get(position)));
    }
    return values;
  }
}
