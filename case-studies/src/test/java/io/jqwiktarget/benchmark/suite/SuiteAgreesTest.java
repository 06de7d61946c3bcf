package io.jqwiktarget.benchmark.suite;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each enumerator is an oracle for its spec. */
class SuiteAgreesTest {
  @ParameterizedTest
  @MethodSource("io.jqwiktarget.benchmark.suite.SuiteEntry#all")
  void theSpecGivesWhatTheEnumeratorGives(SuiteEntry entry) {
    List<String> expected = new ArrayList<>();
    entry.tiny().byHand(input -> expected.add(show(input)));

    assertThat(expected).hasSizeGreaterThan(5).doesNotHaveDuplicates();
    assertThat(entry.tiny().refined(Target.create()).stream().map(SuiteAgreesTest::show))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  private static String show(Object input) {
    return Arrays.deepToString(new Object[] {input});
  }
}
