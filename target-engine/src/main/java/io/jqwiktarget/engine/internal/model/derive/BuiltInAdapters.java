package io.jqwiktarget.engine.internal.model.derive;

import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.adapter.Targetables;
import io.jqwiktarget.engine.internal.model.kotlin.UnsignedNumbers;
import io.jqwiktarget.engine.internal.model.library.EclipseCollections;
import io.jqwiktarget.engine.internal.model.library.GuavaCollections;
import io.jqwiktarget.engine.internal.model.library.ProtobufMessages;
import io.jqwiktarget.engine.internal.model.library.VavrCollections;
import org.jspecify.annotations.Nullable;

/** The adapters that are in force unless the user replaces them. A new one gets a line here. */
final class BuiltInAdapters {
  private BuiltInAdapters() {}

  /** Classes are told by name, so that none is loaded, and no library needed, unless it is used. */
  static @Nullable Targetable<?> find(Class<?> raw) {
    return switch (raw.getPackageName()) {
      case "java.time" -> raw.getSimpleName().equals("LocalDate") ? Targetables.localDate() : null;
      case "com.google.common.collect" -> GuavaCollections.adapterFor(raw);
      case "com.google.protobuf" -> ProtobufMessages.adapterFor(raw);
      case "io.vavr.collection" -> VavrCollections.adapterFor(raw);
      case "kotlin" -> UnsignedNumbers.adapterFor(raw);
      default -> EclipseCollections.adapterFor(raw);
    };
  }
}
