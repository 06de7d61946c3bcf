package io.jqwiktarget.engine.internal.source;

import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spec.TargetException;

/** The characters of a spec from {@code start} up to {@code end}. */
public record Span(SpecText source, int start, int end) {
  /** All of a text. */
  public static Span of(SpecText source) {
    return new Span(source, 0, source.text().length());
  }

  /** From the start of this span to the end of a later one. A span of another text adds nothing. */
  public Span to(Span last) {
    return last.source == source && last.end > end ? new Span(source, start, last.end) : this;
  }

  /** The characters, on one line. */
  public String text() {
    StringBuilder line = new StringBuilder();
    for (int i = start; i < end; i++) {
      char c = source.text().charAt(i);
      if (!Character.isWhitespace(c)) {
        line.append(c);
      } else if (i == start || !Character.isWhitespace(source.text().charAt(i - 1))) {
        line.append(' ');
      }
    }
    return line.toString();
  }

  /** The characters in backquotes, cut short where they are many. */
  public String quote() {
    String text = text();
    return "`" + (text.length() > 60 ? text.substring(0, 57) + "..." : text) + "`";
  }

  /** The origin and position, as in "scores.spec, line 3, column 7". */
  public String position() {
    return new Excerpt(this).position();
  }

  /** The origin and position, then the line with carets under this span. */
  public String show() {
    Excerpt excerpt = new Excerpt(this);
    return excerpt.position() + ":\n" + excerpt.marked();
  }

  /** An error at this place. The message gives the cause and what to do. */
  public TargetException error(String message) {
    return new TargetException(show() + "\n" + message);
  }
}
