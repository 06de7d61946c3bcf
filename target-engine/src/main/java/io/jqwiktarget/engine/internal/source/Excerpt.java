package io.jqwiktarget.engine.internal.source;

/** The line on which a span starts, laid out for a terminal. */
final class Excerpt {
  private static final int BEFORE = 70;
  private static final int WIDTH = 140;

  private final Span span;
  private final String text;
  private int line = 1;
  private int lineStart;

  Excerpt(Span span) {
    this.span = span;
    this.text = span.source().text();
    for (int i = 0; i < span.start(); i++) {
      if (endsLine(i) && !text.startsWith("\r\n", i)) {
        line++;
        lineStart = i + 1;
      }
    }
  }

  String position() {
    int column = text.codePointCount(lineStart, span.start()) + 1;
    return span.source().origin() + ", line " + line + ", column " + column;
  }

  /** The line, or the part of a long one around the span, with carets on a line below. */
  String marked() {
    int lineEnd = span.start();
    while (lineEnd < text.length() && !endsLine(lineEnd)) {
      lineEnd++;
    }
    int from = lineStart;
    if (lineEnd - lineStart > WIDTH) {
      from = wholeCharacter(Math.max(lineStart, span.start() - BEFORE));
    }
    int to = wholeCharacter(Math.min(lineEnd, from + WIDTH));
    String lead = from > lineStart ? "    ..." : "    ";
    StringBuilder shown = new StringBuilder(lead);
    text.substring(from, to)
        .codePoints()
        .forEach(c -> shown.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
    return shown
        + (to < lineEnd ? "...\n" : "\n")
        + " ".repeat(lead.length() + width(from, span.start()))
        + "^".repeat(Math.max(1, width(span.start(), Math.min(span.end(), to))));
  }

  private boolean endsLine(int index) {
    return text.charAt(index) == '\n' || text.charAt(index) == '\r';
  }

  private int wholeCharacter(int index) {
    boolean splits =
        index > lineStart && index < text.length() && Character.isLowSurrogate(text.charAt(index));
    return splits ? index - 1 : index;
  }

  private int width(int from, int to) {
    return text.substring(from, Math.max(from, to)).codePoints().map(Excerpt::columns).sum();
  }

  private static int columns(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        Character.isIdeographic(c)
            || (c >= 0x1100 && c <= 0x115F)
            || (c >= 0x2E80 && c <= 0xA4CF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xFF01 && c <= 0xFF60)
            || (c >= 0x1F300 && c <= 0x1FAFF);
    return wide ? 2 : 1;
  }
}
