package io.jqwiktarget.engine.internal.model.library;

import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.internal.model.container.LibraryCollection;
import org.jspecify.annotations.Nullable;

/** Vavr's lists, sets and maps. Its streams may be endless, so they are left out. */
public final class VavrCollections {
  private static final String PREFIX = "io.vavr.collection.";

  private VavrCollections() {}

  /** Null for any other class. */
  public static @Nullable Targetable<?> adapterFor(Class<?> raw) {
    String built = raw.getName().startsWith(PREFIX) ? builtFor(raw.getSimpleName()) : null;
    if (built == null) {
      return null;
    }
    return new LibraryCollection(
        raw,
        LibraryCollection.contentsByName(built),
        true,
        LibraryCollection.factory(raw, PREFIX + built, "ofAll"),
        collection ->
            built.contains("Map") ? raw.getMethod("toJavaMap").invoke(collection) : collection);
  }

  private static @Nullable String builtFor(String declared) {
    return switch (declared) {
      case "Seq", "LinearSeq" -> "List";
      case "IndexedSeq" -> "Vector";
      case "Set", "Map" -> "LinkedHash" + declared;
      case "SortedSet", "SortedMap" -> declared.replace("Sorted", "Tree");
      default ->
          declared.matches("List|Vector|Array|Queue|(Hash|LinkedHash|Tree)(Set|Map)")
              ? declared
              : null;
    };
  }
}
