package io.jqwiktarget.engine.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class FunctionalMethodsTest {
  private final Models models = new Models();

  interface Negation {
    Boolean apply(Boolean b);
  }

  interface TwoErasures extends Function<Boolean, Boolean>, Negation {}

  interface Numeric {
    Number get();
  }

  interface TwoResults extends Numeric, Supplier<Integer> {}

  interface OpenResult<T extends Number> extends Numeric, Supplier<T> {}

  interface Overloaded extends Function<Integer, Boolean>, Negation {}

  @Test
  void aMethodThatIsInheritedTwiceIsOneMethodWithItsNarrowestTypes() {
    FunctionType negation = (FunctionType) models.derive(TwoErasures.class);
    TwoErasures identity = (TwoErasures) negation.implement(arguments -> arguments[0]);

    assertThat(negation.parameters()).extracting(JavaType::name).containsExactly("Boolean");
    assertThat(((Negation) identity).apply(true)).isTrue();
    assertThat(((Function<Boolean, Boolean>) identity).apply(false)).isFalse();
    assertThat(((FunctionType) models.derive(TwoResults.class)).result().name())
        .isEqualTo("Integer");
    assertThat(((FunctionType) models.derive(OpenResult.class, Long.class)).result().name())
        .isEqualTo("Long");
  }

  @Test
  void overloadsAreTwoMethods() {
    assertThat(models.derive(Overloaded.class)).isInstanceOf(OpaqueType.class);
  }
}
