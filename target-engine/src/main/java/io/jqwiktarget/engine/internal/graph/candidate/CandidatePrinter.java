package io.jqwiktarget.engine.internal.graph.candidate;

import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.value.Null;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Shows a half-chosen graph in an error: each object on a line, under a label. */
public final class CandidatePrinter {
  private final long[] numbers;
  private final List<Vertex> objects = new ArrayList<>();

  private CandidatePrinter(Candidate candidate) {
    numbers = candidate.numbers().preferredValues();
  }

  public static String show(Candidate candidate) {
    CandidatePrinter printer = new CandidatePrinter(candidate);
    StringJoiner lines = new StringJoiner("\n    ", "    ", "");
    Vertex top = candidate.top();
    for (int i = 0; i < top.size(); i++) {
      lines.add(top.layout.slot(i).site.path() + " = " + printer.part(top, i));
    }
    for (int i = 0; i < printer.objects.size(); i++) {
      lines.add("#" + (i + 1) + " = " + printer.whole(printer.objects.get(i)));
    }
    return lines.toString();
  }

  private String part(Vertex owner, int index) {
    @Nullable Object part = owner.parts[index];
    if (part instanceof Difference number) {
      return ((ScalarType) owner.layout.slot(index).type())
          .decode(numbers[number.plus()])
          .toString();
    } else if (!(part instanceof Vertex vertex)) {
      return part == Null.NULL ? "null" : "?";
    } else if (vertex.layout.objectClass == null) {
      return whole(vertex);
    } else {
      if (!objects.contains(vertex)) {
        objects.add(vertex);
      }
      return "#" + (objects.indexOf(vertex) + 1);
    }
  }

  private String whole(Vertex vertex) {
    boolean container = vertex.layout.container != null;
    StringJoiner parts =
        container
            ? new StringJoiner(", ", "[", "]")
            : new StringJoiner(", ", vertex.layout.constructor().name() + "(", ")");
    for (int i = 0; i < vertex.size(); i++) {
      String name = container ? "" : vertex.layout.constructor().fields().get(i).name() + " = ";
      parts.add(name + part(vertex, i));
    }
    return parts.toString();
  }
}
