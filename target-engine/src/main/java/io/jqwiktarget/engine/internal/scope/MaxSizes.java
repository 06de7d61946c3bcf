package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** The greatest size that the depth allows at a site, whatever refinements say. */
public final class MaxSizes {
  /** Stands for every size from here up. No run gets so far. */
  public static final int HUGE = 1 << 30;

  private static final int MAX_NESTING = 4096;

  private final IdentityHashMap<Site, List<Integer>> byNesting = new IdentityHashMap<>();

  public static int add(long a, long b) {
    return (int) Math.min(HUGE, a + b);
  }

  /** For a whole parameter, with its size bound. */
  public int of(Site parameter) {
    return Math.min(of(parameter, parameter.nesting(0)), parameter.bounds.size().orElse(HUGE));
  }

  /** Where recursive constructors may nest so deep. */
  public int of(Site site, int nesting) {
    if (nesting > MAX_NESTING) {
      return of(site, 1) == of(site, 2) ? of(site, 2) : HUGE;
    }
    // From the bottom up, so that a great depth needs no great stack.
    List<Integer> known = byNesting.computeIfAbsent(site, key -> new ArrayList<>());
    while (known.size() <= nesting) {
      known.add(compute(site, known.size()));
    }
    return known.get(nesting);
  }

  /** For a container with room for so many more elements. */
  public int of(Site container, int nesting, int room) {
    Site element = container.inner();
    long elements = Math.min(room, keys(container));
    return add(0, elements * (1L + of(element, element.nesting(nesting))));
  }

  /** A set or map of scalars has no more elements than their window has values. */
  private static long keys(Site container) {
    if (!container.isKeyed()) {
      return HUGE;
    }
    boolean map = ((ContainerType) container.type).kind() == ContainerType.Kind.MAP;
    Site key = map ? container.inner().fields(0).get(0) : container.inner();
    return key.type instanceof ScalarType
        ? Math.min(HUGE, key.range().size()) + (key.nullable ? 1 : 0)
        : HUGE;
  }

  private int compute(Site site, int nesting) {
    if (site.type instanceof ContainerType) {
      return of(site, nesting, site.maxLength());
    }
    int most = 0;
    for (int c = 0; site.type instanceof DataType && c < site.alternatives(); c++) {
      int size = site.ownSize(c);
      int left = nesting - size;
      if (left >= 0) {
        for (Site field : site.fields(c)) {
          size = add(size, of(field, field.nesting(left)));
        }
        most = Math.max(most, size);
      }
    }
    return most;
  }
}
