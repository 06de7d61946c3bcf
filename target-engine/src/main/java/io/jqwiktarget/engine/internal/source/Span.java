package io.jqwiktarget.engine.internal.source;

import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spec.TargetException;

/** The characters of a spec from {@code start} up to {@code end}. */
public record Span(SpecText source, int start, int end) {
  /** The characters, on one line. */
  public String text() {
    return source.text().substring(start, end).replaceAll("\\s+", " ");
  }

  /** The origin and position, then the line with carets under this span. */
  public String show() {
    String all = source.text();
    int from = all.lastIndexOf('\n', start - 1) + 1;
    int to = all.indexOf('\n', start) < 0 ? all.length() : all.indexOf('\n', start);
    long line = all.substring(0, from).chars().filter(c -> c == '\n').count() + 1;
    return "%s, line %s, column %s:\n    %s\n    %s%s"
        .formatted(
            source.origin(),
            line,
            start - from + 1,
            all.substring(from, to).replace('\t', ' '),
            " ".repeat(start - from),
            "^".repeat(Math.max(1, Math.min(end, to) - start)));
  }

  /** An error at this place. The message gives the cause and what to do. */
  public TargetException error(String message) {
    return new TargetException(show() + "\n" + message);
  }
}
