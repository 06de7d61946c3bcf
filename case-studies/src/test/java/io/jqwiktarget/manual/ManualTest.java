package io.jqwiktarget.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ManualTest {
  // Tests run in their module's directory.
  private static final Manual MANUAL = new Manual(Path.of("..").toAbsolutePath().normalize());

  @Test
  void everyExampleIsRunByTheBuild() {
    assertThat(MANUAL.examplesThatDoNotRun()).isEmpty();
  }

  @Test
  void everyLinkResolves() {
    assertThat(MANUAL.brokenLinks()).isEmpty();
  }

  @Test
  void noPageNamesAPathOnSomeonesMachine() {
    assertThat(MANUAL.machinePaths()).isEmpty();
  }
}
