package io.jqwiktarget.engine.internal.gaps;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.model.derive.LinkMarker;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Goes through one built value, along the sites that are watched, and notes what it finds. */
final class ValueWalk {
  /** A value with more parts than this may share some, or have a cycle. */
  private static final int TRUSTED_PARTS = 256;

  private @Nullable Map<SiteRecord, Set<Object>> visited;
  private int parts;

  void visit(SiteRecord record, @Nullable Object value) {
    if (!record.isWatched) {
      return;
    } else if (value == null) {
      record.sawNull = true;
      return;
    }
    if (!record.sawValue) {
      record.sawValue = true;
    }
    JavaType type = record.site.type();
    switch (type.form()) {
      case SCALAR -> visitScalar(record, (ScalarType) type, value);
      case CONTAINER -> visitContainer(record, (ContainerType) type, value);
      case DATA -> visitData(record, (DataType) type, value);
      case FUNCTION, OPAQUE -> {}
    }
  }

  private static void visitScalar(SiteRecord record, ScalarType type, Object value) {
    Number number = value instanceof Boolean truth ? (Number) (truth ? 1 : 0) : type.encode(value);
    if (number != null) {
      record.saw(number.longValue());
    }
  }

  private void visitContainer(SiteRecord record, ContainerType type, Object value) {
    @Nullable Object[] elements = type.split(value);
    record.saw(elements.length);
    SiteRecord inner = Objects.requireNonNull(record.element);
    for (int i = 0; inner.isWatched && i < elements.length; i++) {
      visit(inner, elements[i]);
    }
  }

  private void visitData(SiteRecord record, DataType type, Object value) {
    if (type == LinkMarker.TYPE) {
      // The value is its holder, which has been visited.
      record.saw(0);
      return;
    } else if (++parts > TRUSTED_PARTS && !isFirstVisit(record, value)) {
      return;
    }
    Constructor constructor = type.constructorOf(value);
    record.saw(constructor.index());
    SiteRecord[] fields = record.fields[constructor.index()];
    for (int i = 0; i < fields.length; i++) {
      if (fields[i].isWatched) {
        visit(fields[i], constructor.field(value, i));
      }
    }
  }

  private boolean isFirstVisit(SiteRecord record, Object value) {
    visited = visited == null ? new HashMap<>() : visited;
    return visited
        .computeIfAbsent(record, first -> Collections.newSetFromMap(new IdentityHashMap<>()))
        .add(value);
  }
}
