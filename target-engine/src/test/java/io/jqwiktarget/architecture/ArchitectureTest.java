package io.jqwiktarget.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

// One instance holds the graph of classes, which is too large to outlive these tests.
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ArchitectureTest {
  private static final String ENGINE = "io.jqwiktarget.engine";
  private static final String FAULTY = "io.jqwiktarget.architecture.faulty";

  private final JavaClasses engineClasses =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(ENGINE);
  private final JavaClasses faultyClasses = new ClassFileImporter().importPackages(FAULTY);

  @ParameterizedTest
  @EnumSource
  void theEngineKeeps(Rule rule) {
    rule.under(ENGINE).check(engineClasses);
  }

  @ParameterizedTest
  @EnumSource
  void aFaultyEngineBreaks(Rule rule) {
    assertThat(violations(rule)).isNotEmpty();
  }

  @Test
  void theOrderRefusesABackwardUseAndAnUnknownPackage() {
    assertThat(violations(Rule.DATA_FLOWS_ONE_WAY))
        .contains("SolvingChecker.solver>", "stray has no place")
        .doesNotContain("CheckingSolver.checker>");
  }

  @Test
  void aLeakIsFoundInsideTypeArgumentsAndArrays() {
    assertThat(violations(Rule.THE_API_SHOWS_ONLY_ITSELF_AND_THE_JDK))
        .contains("SolvingChecker", "IntList")
        .doesNotContain("Stray");
  }

  private String violations(Rule rule) {
    return String.join(
        "\n", rule.under(FAULTY).evaluate(faultyClasses).getFailureReport().getDetails());
  }
}
