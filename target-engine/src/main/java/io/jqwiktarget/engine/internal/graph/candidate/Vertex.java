package io.jqwiktarget.engine.internal.graph.candidate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An object, a record or a container of a candidate. Only an object of a plain class can be a part
 * of more than one vertex.
 */
public final class Vertex {
  final VertexLayout layout;

  /** Each is as {@link Candidate#part} gives it, or null until it is chosen. */
  final @Nullable Object[] parts;

  final int index;

  /** The recursive constructors from here up to the nearest object. */
  final int nesting;

  private @Nullable Object standIn;

  Vertex(VertexLayout layout, int parts, int index, int nesting) {
    this.layout = layout;
    this.parts = new Object[parts];
    this.index = index;
    this.nesting = nesting;
  }

  /** A copy of all vertices of a candidate, which later choices leave alone. */
  public static List<Vertex> copyAll(List<Vertex> vertices) {
    List<Vertex> copies = new ArrayList<>(vertices.size());
    for (Vertex vertex : vertices) {
      copies.add(new Vertex(vertex.layout, vertex.size(), vertex.index, vertex.nesting));
    }
    for (Vertex vertex : vertices) {
      for (int i = 0; i < vertex.size(); i++) {
        Object part = vertex.parts[i];
        copies.get(vertex.index).parts[i] =
            part instanceof Vertex met ? copies.get(met.index) : part;
      }
    }
    return copies;
  }

  public VertexLayout layout() {
    return layout;
  }

  /** The number of its fields or elements. */
  public int size() {
    return parts.length;
  }

  /** Its place in the order in which the candidate's vertices were met. */
  public int index() {
    return index;
  }

  /** A part as it stands: null if it is not chosen yet. */
  public @Nullable Object chosen(int part) {
    return parts[part];
  }

  /** What Java rules see in its place. */
  public @Nullable Object standIn() {
    return standIn;
  }

  public void standIn(Object object) {
    standIn = object;
  }
}
