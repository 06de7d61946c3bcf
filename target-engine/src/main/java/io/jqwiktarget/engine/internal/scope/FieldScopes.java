package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.Field;
import io.jqwiktarget.engine.internal.source.Wording;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.UnusedScope;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** The bounds that single fields have, by an annotation on the field or by name in a scope. */
final class FieldScopes {
  private final Set<String> written = new LinkedHashSet<>();
  private final Set<String> used = new HashSet<>();
  private final Set<String> fields = new LinkedHashSet<>();

  /** The attributes that a field sets for itself. One given by name wins over an annotation. */
  Bounds of(DataType data, Constructor constructor, Field field, Bounds around) {
    fields.add(constructor.name() + "." + field.name());
    Bounds own = Bounds.DEFAULT;
    for (Map.Entry<String, Bounds> named : around.fields().entrySet()) {
      if (fits(named.getKey(), data, constructor, field)) {
        used.add(named.getKey());
        own = own.within(named.getValue());
      }
    }
    own = own.within(field.declared().scope());
    expect(own);
    return own;
  }

  /** Notes the names in some bounds, which must each fit a field of some parameter. */
  void expect(Bounds bounds) {
    written.addAll(bounds.fields().keySet());
  }

  /** Call it once all parameters are laid out. */
  void requireAllNamesFit() {
    for (String name : written) {
      if (!used.contains(name)) {
        throw new TargetException(
            "The scope's at = \"%s\" names no field of a generated value.%s"
                .formatted(name, advice(name)),
            new UnusedScope(name));
      }
    }
  }

  /** The same bounds, with the depth that is in force and no size. */
  static Bounds withoutSize(Bounds bounds) {
    Bounds copy = Bounds.DEFAULT.withDepth(bounds.depth());
    copy = bounds.min().isPresent() ? copy.withMin(bounds.min().getAsLong()) : copy;
    copy = bounds.max().isPresent() ? copy.withMax(bounds.max().getAsLong()) : copy;
    copy = bounds.wholeRanges() ? copy.withWholeRanges() : copy;
    copy = bounds.chars().map(copy::withChars).orElse(copy);
    copy = bounds.step().map(copy::withStep).orElse(copy);
    for (Map.Entry<String, Bounds> field : bounds.fields().entrySet()) {
      copy = copy.at(field.getKey(), field.getValue());
    }
    return copy;
  }

  private String advice(String name) {
    if (fields.isEmpty()) {
      return " The generated values have no fields, so remove it.";
    }
    String closest = Wording.closest(name, fields);
    return closest != null
        ? " Did you mean \"%s\"?".formatted(closest)
        : " The fields are %s.".formatted(Wording.list(fields));
  }

  private static boolean fits(String name, DataType data, Constructor constructor, Field field) {
    int dot = name.lastIndexOf('.');
    if (!name.substring(dot + 1).equals(field.name())) {
      return false;
    }
    String owner = name.substring(0, dot);
    boolean fits = constructor.hasName(owner) || isCalled(data.raw(), owner);
    for (Class<?> type = constructor.owner(); type != null; type = type.getSuperclass()) {
      fits |= isCalled(type, owner);
    }
    return fits;
  }

  private static boolean isCalled(Class<?> type, String name) {
    return ("." + type.getName().replace('$', '.')).endsWith("." + name.replace('$', '.'));
  }
}
