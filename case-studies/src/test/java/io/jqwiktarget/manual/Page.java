package io.jqwiktarget.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Markdown page, split into its fenced blocks and its prose. */
record Page(Path file, List<Line> lines, List<Line> prose, List<Block> blocks) {
  private static final Pattern FENCE = Pattern.compile("\\s*(`{3,}|~{3,})\\s*(\\S*).*");
  private static final Pattern LINK =
      Pattern.compile("(?:]\\(|^\\[[^]]+]:\\s*|\\b(?:src|href)=\")([^\\s)\"]+)");

  record Line(int number, String text) {}

  record Block(int line, String language, String text) {}

  static Page read(Path file) {
    List<Line> lines = new ArrayList<>();
    for (String text : text(file).lines().toList()) {
      lines.add(new Line(lines.size() + 1, text));
    }
    List<Line> prose = new ArrayList<>();
    List<Block> blocks = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      Matcher fence = FENCE.matcher(line.text());
      if (fence.matches()) {
        StringBuilder text = new StringBuilder();
        while (++i < lines.size() && !lines.get(i).text().strip().equals(fence.group(1))) {
          text.append(lines.get(i).text()).append('\n');
        }
        blocks.add(new Block(line.number(), fence.group(2), text.toString()));
      } else {
        prose.add(line);
      }
    }
    return new Page(file, lines, prose, blocks);
  }

  static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + file, e);
    }
  }

  /** The destinations of links and images, each with its line. */
  List<Line> links() {
    List<Line> links = new ArrayList<>();
    for (Line line : prose) {
      Matcher link = LINK.matcher(line.text().replaceAll("`[^`]*`", ""));
      while (link.find()) {
        links.add(new Line(line.number(), link.group(1)));
      }
    }
    return links;
  }

  /** The anchors that GitHub gives to the headings. */
  List<String> anchors() {
    return prose.stream()
        .map(Line::text)
        .filter(text -> text.startsWith("#"))
        .map(text -> text.replaceAll("[^\\p{L}\\p{N} _-]", "").strip())
        .map(text -> text.replace(' ', '-').toLowerCase(Locale.ROOT))
        .toList();
  }
}
