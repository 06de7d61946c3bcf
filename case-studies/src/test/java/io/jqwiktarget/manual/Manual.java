package io.jqwiktarget.manual;

import io.jqwiktarget.manual.Page.Block;
import io.jqwiktarget.manual.Page.Line;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README and the pages under docs/, with what is wrong in them. */
final class Manual {
  private static final Set<String> QUOTED = Set.of("java", "spec", "xml");

  /** Any other label is refused, so that a slip in one cannot exempt an example. */
  private static final Set<String> FREE =
      Set.of("text", "sh", "bash", "kotlin", "properties", "yaml");

  private static final Pattern MACHINE_PATH =
      Pattern.compile(
          "(?<![\\w.~}-])/(tmp|work|root|home|Users|opt|usr|var|mnt)/|\\b[A-Z]:\\\\|\\bfile:/");

  private final Path root;
  private final List<Page> pages;

  Manual(Path root) {
    this.root = root;
    this.pages =
        Stream.concat(
                Stream.of(root.resolve("README.md")),
                Sources.filesIn(root.resolve("docs")).stream())
            .filter(file -> file.toString().endsWith(".md") && Files.exists(file))
            .map(Page::read)
            .toList();
  }

  List<String> examplesThatDoNotRun() {
    Sources sources = new Sources(root);
    List<String> faults = new ArrayList<>();
    for (Page page : pages) {
      for (Block block : page.blocks()) {
        String language = block.language();
        if (!QUOTED.contains(language) && !FREE.contains(language)) {
          faults.add(at(page, block.line(), "unknown language '" + language + "'"));
        } else if (QUOTED.contains(language) && !sources.contain(language, block.text())) {
          faults.add(at(page, block.line(), "not an excerpt of a file that the build runs"));
        }
      }
    }
    return faults;
  }

  List<String> brokenLinks() {
    return pages.stream()
        .flatMap(
            page ->
                page.links().stream()
                    .filter(link -> !link.text().matches("(https?|mailto):.*"))
                    .filter(link -> !resolves(page, link.text()))
                    .map(link -> at(page, link.number(), link.text())))
        .toList();
  }

  List<String> machinePaths() {
    List<String> faults = new ArrayList<>();
    for (Page page : pages) {
      for (Line line : page.lines()) {
        if (MACHINE_PATH.matcher(line.text()).find()) {
          faults.add(at(page, line.number(), line.text()));
        }
      }
    }
    return faults;
  }

  private boolean resolves(Page page, String link) {
    String[] parts = link.split("#", 2);
    Path file = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]).normalize();
    if (!file.startsWith(root) || !Files.exists(file)) {
      return false;
    }
    boolean heading = parts.length == 2 && file.toString().endsWith(".md");
    return !heading || Page.read(file).anchors().contains(parts[1]);
  }

  private String at(Page page, int line, String fault) {
    return root.relativize(page.file()).toString().replace('\\', '/') + ":" + line + ": " + fault;
  }
}
