package io.jqwiktarget.engine.internal.model.library;

import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.internal.model.container.LibraryCollection;
import org.jspecify.annotations.Nullable;

/** Guava's immutable lists, sets and maps. */
public final class GuavaCollections {
  private static final String PREFIX = "com.google.common.collect.Immutable";

  private GuavaCollections() {}

  /** Null for any other class. */
  public static @Nullable Targetable<?> adapterFor(Class<?> raw) {
    String name = raw.getName();
    if (!name.startsWith(PREFIX)
        || !name.substring(PREFIX.length()).matches("Collection|List|(Sorted)?(Set|Map)")) {
      return null;
    }
    return new LibraryCollection(
        raw,
        LibraryCollection.contentsByName(raw.getSimpleName()),
        false,
        LibraryCollection.factory(raw, name.replace("Collection", "List"), "copyOf"),
        collection -> collection);
  }
}
