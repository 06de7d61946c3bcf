package io.jqwiktarget.internal.declared;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.Refined;
import io.jqwiktarget.Scope;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;

class ScopesTest {
  @Test
  void withNoScopeAtAllARunHasTenSeconds() {
    assertThat(timeLimit("unscoped")).isEqualTo(Duration.ofSeconds(10));
  }

  @Test
  void anyScopeLiftsThatLimit() {
    assertThat(timeLimit("onParameter")).isNull();
  }

  @Test
  void wholeRangesAloneLeaveIt() {
    assertThat(timeLimit("whole")).isEqualTo(Duration.ofSeconds(10));
  }

  @Test
  void theNearestSecondsWin() {
    assertThat(timeLimit("timed")).isEqualTo(Duration.ofSeconds(20));
  }

  private static Duration timeLimit(String name) {
    Method method =
        Stream.of(Fixture.class.getDeclaredMethods())
            .filter(each -> each.getName().equals(name))
            .findFirst()
            .orElseThrow();
    return DeclaredProperty.read(method, AnnotationContext.of(method, List.of(Fixture.class)))
        .timeLimit();
  }

  static class Fixture {
    void unscoped(@ForAll @Refined("Nat") int x) {}

    void onParameter(@ForAll @Refined("Nat") @Scope(depth = 2) int x) {}

    @Scope(wholeRanges = true)
    void whole(@ForAll @Refined("Nat") int x) {}

    @Scope(seconds = 5)
    void timed(@ForAll @Refined("Nat") @Scope(seconds = 20) int x) {}
  }
}
