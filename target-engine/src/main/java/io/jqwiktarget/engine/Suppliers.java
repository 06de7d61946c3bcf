package io.jqwiktarget.engine;

import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.Filler;
import io.jqwiktarget.engine.spi.SampledField;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The user's sources for what cannot be enumerated, by the end of a path or by class. */
final class Suppliers implements Filler {
  static final Suppliers NONE = new Suppliers(Map.of());

  private final Map<Object, Function<Random, ?>> sources;

  private Suppliers(Map<Object, Function<Random, ?>> sources) {
    this.sources = sources;
  }

  Suppliers with(Object pathOrClass, Function<Random, ?> source) {
    Map<Object, Function<Random, ?>> more = new HashMap<>(sources);
    more.put(pathOrClass instanceof Class<?> type ? Types.box(type) : pathOrClass, source);
    return new Suppliers(more);
  }

  @Override
  public void require(SampledField field) {
    sourceFor(field);
  }

  /** The longest end of the path wins, and the class comes last. */
  private Function<Random, ?> sourceFor(SampledField field) {
    String path = field.path();
    Function<Random, ?> source = sources.get(path);
    for (int dot = path.indexOf('.');
        source == null && dot >= 0;
        dot = path.indexOf('.', dot + 1)) {
      source = sources.get(path.substring(dot + 1));
    }
    source = source != null ? source : sources.get(Types.box(field.type().raw()));
    if (source == null) {
      String type = field.type().raw().getSimpleName();
      String adapter = field.type().raw() == BigDecimal.class ? "Targetables.bigDecimal(2)" : "..";
      throw new TargetException(
          ("%s (%s) cannot be enumerated, because %s. Have it filled at random with"
                  + " supply(%s.class, random -> ...), or describe its type with adapter(%s).")
              .formatted(path, type, field.reason(), type, adapter));
    }
    return source;
  }

  @Override
  public @Nullable Object fill(SampledField field, Random random) {
    Function<Random, ?> source = sourceFor(field);
    Object value;
    try {
      value = source.apply(random);
    } catch (RuntimeException e) {
      throw new TargetException("The supplier for " + field.path() + " threw " + e, e);
    }
    Class<?> raw = field.type().raw();
    if (value == null ? raw.isPrimitive() : !Types.box(raw).isInstance(value)) {
      throw new TargetException(
          "The supplier for %s gave %s, which is not a %s."
              .formatted(field.path(), value, raw.getSimpleName()));
    }
    return value;
  }
}
