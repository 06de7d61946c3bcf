package io.jqwiktarget.engine.internal.model.classfile;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the fields of objects hold at one point of traced code. */
final class TracedHeap {
  /** What a field holds on a path that has not assigned it. */
  private static final Origin UNASSIGNED = Origin.object();

  /** By object and field. */
  private Map<List<Object>, Origin> fields = new HashMap<>();

  /** The objects that code outside the trace may have changed. */
  private Set<Origin> escaped = new HashSet<>();

  /** Whether a copy has the same two collections. Most instructions change neither. */
  private boolean isShared;

  TracedHeap copy() {
    TracedHeap copy = new TracedHeap();
    copy.fields = fields;
    copy.escaped = escaped;
    copy.isShared = true;
    isShared = true;
    return copy;
  }

  private void unshare() {
    if (isShared) {
      fields = new HashMap<>(fields);
      escaped = new HashSet<>(escaped);
      isShared = false;
    }
  }

  /** The value that traced code put there last. */
  @Nullable Origin get(Origin object, Field field) {
    return fields.get(List.of(object, field));
  }

  /** Whether other code can have put another there since. */
  boolean isUncertain(Origin object, Field field) {
    return escaped.contains(object) && !Modifier.isFinal(field.getModifiers());
  }

  void put(Origin object, Field field, Origin value) {
    unshare();
    fields.put(List.of(object, field), value);
    if (object.exactClass == null || escaped.contains(object)) {
      escape(object);
      escape(value);
    }
  }

  /** With an object go those that it came from, and those that it holds. */
  void escape(Origin object) {
    for (Origin reached : object.closure(origin -> origin.basic.isReference())) {
      if (reached.basic.isReference() && !escaped.contains(reached)) {
        unshare();
        escaped.add(reached);
        for (Map.Entry<List<Object>, Origin> field : fields.entrySet()) {
          if (field.getKey().get(0) == reached) {
            escape(field.getValue());
          }
        }
      }
    }
  }

  boolean hasEscaped(Origin object) {
    return escaped.contains(object);
  }

  /** Takes in another path to the same point, and tells whether that changed anything. */
  boolean merge(TracedHeap other) {
    if (fields == other.fields) {
      return false;
    }
    unshare();
    boolean changed = escaped.addAll(other.escaped);
    Set<List<Object>> keys = new HashSet<>(fields.keySet());
    keys.addAll(other.fields.keySet());
    for (List<Object> key : keys) {
      Origin own = fields.getOrDefault(key, UNASSIGNED);
      Origin merged = own.or(other.fields.getOrDefault(key, UNASSIGNED));
      changed |= fields.put(key, merged) != merged;
    }
    return changed;
  }
}
