package io.jqwiktarget.engine.internal.graph.search;

import io.jqwiktarget.engine.internal.graph.candidate.Candidate;
import io.jqwiktarget.engine.internal.graph.candidate.ChoiceOrder;
import io.jqwiktarget.engine.internal.graph.candidate.Difference;
import io.jqwiktarget.engine.internal.graph.candidate.Vertex;
import io.jqwiktarget.engine.internal.value.Null;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Starts each choice as it stands in an edited copy of a graph. Where the edit breaks a clause, as
 * a stale size or back pointer does, backtracking mends it.
 */
final class EditedOrder implements ChoiceOrder {
  private final long[] numbers;

  /** The parts of each vertex of the original, after the edit. */
  private final List<List<Object>> parts = new ArrayList<>();

  /** For each vertex of the candidate, by index, the original that it follows. */
  private final Map<Integer, Vertex> originals = new HashMap<>();

  EditedOrder(FoundGraph graph) {
    numbers = graph.numbers.clone();
    for (Vertex vertex : graph.vertices) {
      List<Object> own = new ArrayList<>();
      for (int i = 0; i < vertex.size(); i++) {
        own.add(Objects.requireNonNull(vertex.chosen(i)));
      }
      parts.add(own);
    }
    originals.put(0, graph.vertices.get(0));
  }

  /** Has all that points at a vertex point elsewhere. */
  EditedOrder replacing(Vertex removed, Object replacement) {
    parts.forEach(own -> own.replaceAll(part -> part == removed ? replacement : part));
    return this;
  }

  /** Drops an element, or sets a field to null. */
  EditedOrder without(Vertex owner, int part) {
    if (owner.layout().container() == null) {
      parts.get(owner.index()).set(part, Null.NULL);
    } else {
      parts.get(owner.index()).remove(part);
    }
    return this;
  }

  EditedOrder with(Difference variable, long value) {
    numbers[variable.plus()] = value;
    return this;
  }

  @Override
  public int firstAlternative(Candidate candidate, Vertex owner, int part) {
    Object wanted = wanted(owner, part);
    if (!(wanted instanceof Vertex original)) {
      return wanted == Null.NULL ? NULL : candidate.creating(0);
    } else if (original.layout().container() != null) {
      return candidate.creating(parts.get(original.index()).size());
    }
    for (Vertex met : candidate.vertices()) {
      if (originals.get(met.index()) == original && original.layout().objectClass() != null) {
        return candidate.pointingAt(met.index());
      }
    }
    return candidate.creating(Math.max(0, owner.layout().slot(part).kindOf(original.layout())));
  }

  @Override
  public long preferredNumber(Vertex owner, int part) {
    return wanted(owner, part) instanceof Difference variable
        ? numbers[variable.plus()]
        : SIMPLEST.preferredNumber(owner, part);
  }

  @Override
  public void created(Vertex owner, int part, Vertex vertex) {
    originals.remove(vertex.index());
    if (wanted(owner, part) instanceof Vertex original && original.layout() == vertex.layout()) {
      originals.put(vertex.index(), original);
    }
  }

  private Object wanted(Vertex owner, int part) {
    @Nullable Vertex original = originals.get(owner.index());
    List<Object> own = original == null ? List.of() : parts.get(original.index());
    return part < own.size() ? own.get(part) : Null.NULL;
  }
}
