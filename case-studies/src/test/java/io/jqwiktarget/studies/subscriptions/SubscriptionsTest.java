package io.jqwiktarget.studies.subscriptions;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.Target;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the race shows, from a fixed number of draws in place of a time. */
class SubscriptionsTest {
  private static final Validator VALIDATOR =
      Validation.buildDefaultValidatorFactory().getValidator();

  @Test
  void signUpsAreValidAndShowMostFaults() {
    assertThat(found(SignUp.class, ServiceFault.OF_SIGN_UP)).hasSizeGreaterThanOrEqualTo(11);
  }

  @Test
  void pausesAreValidAndShowMostFaults() {
    assertThat(found(Pause.class, ServiceFault.OF_PAUSE)).hasSizeGreaterThanOrEqualTo(3);
  }

  private static <R> List<ServiceFault<R>> found(Class<R> request, List<ServiceFault<R>> faults) {
    List<R> draws = Target.create().type("Valid", request).sample(300, 1);

    assertThat(draws).allMatch(draw -> VALIDATOR.validate(draw).isEmpty());
    return faults.stream().filter(fault -> draws.stream().anyMatch(fault::showsOn)).toList();
  }
}
