package io.jqwiktarget.engine.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoadFailureTest {
  /** Runs in a JVM of its own, where the library has not been loaded. */
  public static void main(String[] arguments) {
    for (int attempt = 0; attempt < 2; attempt++) {
      try (Z3Context z3 = new Z3Context()) {
        z3.newSolver(Encoding.EXACT);
      } catch (RuntimeException e) {
        System.out.println(e.getMessage());
      }
    }
  }

  private static String loadWith(String option) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                option,
                "-cp",
                System.getProperty("java.class.path"),
                LoadFailureTest.class.getName())
            .start();
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  @Test
  void namesAnUnusableTempDirectoryEveryTime(@TempDir File folder) throws Exception {
    File missing = new File(folder, "missing");
    assertThat(loadWith("-Djava.io.tmpdir=" + missing).lines())
        .hasSize(2)
        .allMatch(line -> line.contains("temp directory, and " + missing));
  }

  @Test
  void namesAnUnsupportedProcessor() throws Exception {
    assertThat(loadWith("-Dos.arch=riscv64")).contains("no build for this processor", "riscv64");
  }

  @Test
  void namesAnOldCLibrary() {
    Error error = new UnsatisfiedLinkError("libz3.so: libc.so.6: version `GLIBC_2.34' not found");
    assertThat(LoadFailure.explain(new ExceptionInInitializerError(error), System.getProperties()))
        .contains("glibc 2.34 or newer");
  }
}
