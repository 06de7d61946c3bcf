package io.jqwiktarget.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plants faults in a small repository, to show that the checks on the manual find them. */
class ManualFaultsTest {
  @TempDir Path root;

  @BeforeEach
  void writeIt() throws IOException {
    write("pom.xml", "<modules>\n  <module>lib</module>\n</modules>");
    write("lib/pom.xml", "");
    write("lib/src/test/java/SumTest.java", "  int a = 1;\n  int b = 20;\n  Helper.run();");
    write("lib/src/test/java/Helper.java", "load(\"used.spec\");\n@Specs(\"type C = Nat\")");
    write("lib/src/test/java/Orphan.java", "int c = 3;");
    write("lib/src/test/resources/used.spec", "type A = Rng(5)");
    write("lib/src/test/resources/unused.spec", "type B = Pos");
    write("docs/other.md", "# What `depth` means");
  }

  @ParameterizedTest
  @CsvSource({
    "java, int a = 1;|int b = 20;, 0",
    "java, int a = 1;|Helper.run();, 1",
    "java, int b = 2, 1",
    "java, int c = 3;, 1",
    "java, type A = Rng(5), 1",
    "spec, type A = Rng(5), 0",
    "spec, type B = Pos, 1",
    "spec, type C = Nat, 0",
    "xml, <module>lib</module>, 0",
    "xml, <module>app</module>, 1",
    "text, anything, 0",
    "Java, anything, 1",
    "'', anything, 1"
  })
  void anExampleIsWholeLinesOfAFileThatRuns(String language, String lines, int faults)
      throws IOException {
    String block = "```" + language + "\n" + lines.replace('|', '\n') + "\n```";

    assertThat(withReadme(block).examplesThatDoNotRun()).hasSize(faults);
  }

  @Test
  void aMissingFileOrHeadingIsABrokenLink() throws IOException {
    Manual manual =
        withReadme(
            """
            [a](docs/other.md#what-depth-means), [b](https://jqwik.net) and `xs[0](1)` are fine.
            ![c](docs/plot.svg)
            [d](docs/other.md#size)
            """);

    assertThat(manual.brokenLinks())
        .containsExactly("README.md:2: docs/plot.svg", "README.md:3: docs/other.md#size");
  }

  @Test
  void onlyAnAbsolutePathIsAMachinePath() throws IOException {
    Manual manual = withReadme("Use `target/tmp/z3`.\nRun `/home/me/run`.");

    assertThat(manual.machinePaths()).containsExactly("README.md:2: Run `/home/me/run`.");
  }

  private Manual withReadme(String text) throws IOException {
    write("README.md", text);
    return new Manual(root);
  }

  private void write(String file, String text) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    Files.writeString(root.resolve(file), text);
  }
}
