package io.jqwiktarget.manual;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files that the build runs: poms, main classes, the classes that Surefire picks, and every
 * class or spec file that one of those names, at any remove.
 */
final class Sources {
  private static final Pattern START = Pattern.compile("pom\\.xml|.*(Test|Properties)\\.java");
  private static final Pattern NOT_A_WORD = Pattern.compile("\\W+");

  private final Map<Path, String> texts = new HashMap<>();

  Sources(Path root) {
    List<Path> unreached = new ArrayList<>();
    Deque<Path> reached = new ArrayDeque<>();
    for (Path file : candidates(root)) {
      boolean main = root.relativize(file).toString().matches(".*src.main.java..*");
      (main || START.matcher(name(file)).matches() ? reached : unreached).add(file);
    }
    while (!reached.isEmpty()) {
      Path file = reached.remove();
      String text = Page.text(file);
      texts.put(file, unindented(text));
      Set<String> classes = NOT_A_WORD.splitAsStream(text).map(w -> w + ".java").collect(toSet());
      List<Path> named =
          unreached.stream()
              .filter(other -> classes.contains(name(other)) || text.contains(name(other) + '"'))
              .toList();
      unreached.removeAll(named);
      reached.addAll(named);
    }
  }

  /** Whether these whole lines stand together in one file. A spec may also fill a Java string. */
  boolean contain(String language, String excerpt) {
    String edge = language.equals("spec") ? "[\n\"]" : "\n";
    String lines = unindented(excerpt).strip();
    Pattern whole = Pattern.compile(edge + Pattern.quote(lines) + edge);
    List<String> endings =
        language.equals("spec") ? List.of(".spec", ".java") : List.of("." + language);
    return texts.entrySet().stream()
        .filter(file -> endings.stream().anyMatch(name(file.getKey())::endsWith))
        .map(Map.Entry::getValue)
        .anyMatch(text -> text.contains(lines) && whole.matcher(text).find());
  }

  /** The files at any depth under a directory, or none if it is missing. */
  static List<Path> filesIn(Path directory) {
    if (!Files.isDirectory(directory)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(directory)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Path> candidates(Path root) {
    Path parent = root.resolve("pom.xml");
    List<Path> files = new ArrayList<>(List.of(parent));
    Pattern.compile("<module>(.*?)</module>")
        .matcher(Page.text(parent))
        .results()
        .map(module -> root.resolve(module.group(1)))
        .forEach(
            module -> {
              files.add(module.resolve("pom.xml"));
              files.addAll(filesIn(module.resolve("src")));
            });
    return files.stream().filter(file -> name(file).matches("pom\\.xml|.*\\.(java|spec)")).toList();
  }

  private static String unindented(String text) {
    return text.lines().map(String::strip).collect(joining("\n", "\n", "\n"));
  }

  private static String name(Path file) {
    return file.getFileName().toString();
  }
}
