package io.jqwiktarget.engine.internal.graph.candidate;

import io.jqwiktarget.engine.internal.value.Null;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Writes a finished graph as numbers that do not depend on the order in which its parts were
 * chosen. A set of objects is generated in each of its orders, and the graph that is written with
 * the least numbers stands for them all.
 */
public final class CanonicalForm {
  private final List<Vertex> vertices;
  private final long[] numbers;

  /** For each vertex, the order in which to write its parts. */
  private final int[][] orders;

  public CanonicalForm(List<Vertex> vertices, long[] numbers) {
    this.vertices = vertices;
    this.numbers = numbers;
    orders = new int[vertices.size()][];
    Arrays.setAll(orders, i -> IntStream.range(0, vertices.get(i).size()).toArray());
  }

  /** The same for a graph, however it was found. */
  public long[] write() {
    List<Vertex> met = new ArrayList<>(List.of(vertices.get(0)));
    int[] names = new int[vertices.size()];
    long[] form = new long[3 * Arrays.stream(orders).mapToInt(order -> order.length).sum()];
    int length = 0;
    for (int next = 0; next < met.size(); next++) {
      Vertex owner = met.get(next);
      for (int index : orders[owner.index]) {
        Object part = owner.parts[index];
        if (part instanceof Vertex vertex) {
          if (names[vertex.index] == 0) {
            names[vertex.index] = met.size();
            met.add(vertex);
          }
          form[length] = names[vertex.index];
          form[length + 1] = owner.layout.slot(index).layouts.indexOf(vertex.layout);
          form[length + 2] = vertex.size();
        } else {
          form[length] = part == Null.NULL ? -1 : 0;
          form[length + 1] = part instanceof Difference variable ? numbers[variable.plus()] : 0;
        }
        length += 3;
      }
    }
    return form;
  }

  /** Whether no other order of its sets and maps is written with lesser numbers. */
  public boolean isLeast() {
    return !hasLesser(write(), 0, 0);
  }

  /** Tries every order of the parts from one on, in that vertex and in all later ones. */
  private boolean hasLesser(long[] own, int vertex, int from) {
    int at = vertex;
    while (at < orders.length && !vertices.get(at).layout.isUnordered()) {
      at++;
    }
    if (at == orders.length) {
      return Arrays.compare(write(), own) < 0;
    }
    int[] order = orders[at];
    boolean found = from >= order.length && hasLesser(own, at + 1, 0);
    for (int i = from; !found && i < order.length; i++) {
      swap(order, from, i);
      found = hasLesser(own, at, from + 1);
      swap(order, from, i);
    }
    return found;
  }

  private static void swap(int[] order, int i, int j) {
    int kept = order[i];
    order[i] = order[j];
    order[j] = kept;
  }
}
