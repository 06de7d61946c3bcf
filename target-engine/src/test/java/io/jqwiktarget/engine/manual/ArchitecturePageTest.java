package io.jqwiktarget.engine.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spi.AnnotationReader;
import io.jqwiktarget.engine.spi.WrittenType;
import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The annotation reader of docs/architecture.md, which is registered as a service. */
class ArchitecturePageTest {
  @Retention(RetentionPolicy.RUNTIME)
  @interface Even {}

  public static final class EvenReader implements AnnotationReader {
    @Override
    public List<SpecText> refinements(
        List<Annotation> annotations, WrittenType type, String place) {
      return annotations.stream().anyMatch(Even.class::isInstance)
          ? List.of(SpecText.standard("@Even on " + place, "v % 2 == 0"))
          : List.of();
    }
  }

  record Seat(@Even int number) {}

  @Test
  void aRegisteredReaderIsObeyed() {
    assertThat(Target.create().type("true", Seat.class).stream().map(Seat::number))
        .containsExactly(0, 2, -2);
  }
}
