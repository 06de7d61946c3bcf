package io.jqwiktarget.engine.internal.validation.metadata;

import io.jqwiktarget.engine.spec.TargetException;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.NoProviderFoundException;
import jakarta.validation.Path;
import jakarta.validation.Validation;
import jakarta.validation.ValidationException;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.groups.Default;
import java.time.Clock;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The provider on the user's class path, set up as their {@code validation.xml} says. */
public final class UserValidator {
  public static final Set<Class<?>> DEFAULT_GROUP = Set.of(Default.class);

  private static @Nullable UserValidator latest;

  private final @Nullable ClassLoader loader;
  private final ValidatorFactory factory;
  final Validator validator;

  /** Messages are never shown, so they need no expression language, and cost nothing. */
  private static final class PlainMessages implements MessageInterpolator {
    @Override
    public String interpolate(String template, Context context) {
      return template;
    }

    @Override
    public String interpolate(String template, Context context, Locale locale) {
      return template;
    }
  }

  private record Text(@NotBlank String text) {}

  private UserValidator(@Nullable ClassLoader loader) {
    this.loader = loader;
    try {
      factory =
          Validation.byDefaultProvider()
              .configure()
              .messageInterpolator(new PlainMessages())
              .buildValidatorFactory();
    } catch (NoProviderFoundException absent) {
      throw new TargetException(ConstraintAnnotations.NO_PROVIDER, absent);
    } catch (ValidationException failure) {
      throw new TargetException("The Bean Validation provider did not start: " + failure, failure);
    }
    validator = factory.getValidator();
  }

  /** The one that this thread's class loader finds. It is kept, as providers are slow to start. */
  public static synchronized UserValidator get() {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    if (latest == null || latest.loader != loader) {
      latest = new UserValidator(loader);
    }
    return latest;
  }

  public Clock clock() {
    return factory.getClockProvider().getClock();
  }

  /**
   * Null for a valid bean, and else a constraint that it breaks, such as {@code @Email on
   * User.mail}.
   *
   * @param place what to call a parameter's bean
   */
  public @Nullable String objection(
      @Nullable Object bean, Set<Class<?>> groups, @Nullable String place) {
    if (bean == null) {
      return null;
    }
    String first = null;
    for (ConstraintViolation<Object> violation :
        validator.validate(bean, groups.toArray(Class<?>[]::new))) {
      String owner = violation.getLeafBean().getClass().getSimpleName();
      String property = "";
      for (Path.Node node : violation.getPropertyPath()) {
        if (node.getKind() != ElementKind.CONTAINER_ELEMENT) {
          property = node.getName() == null ? "" : "." + node.getName();
        }
      }
      String name =
          DescriptorReader.name(violation.getConstraintDescriptor())
              + " on "
              + (place != null && violation.getLeafBean() == bean ? place : owner + property);
      // Violations come in no order, and reports are to be the same on every run.
      first = first == null || name.compareTo(first) < 0 ? name : first;
    }
    return first;
  }

  /** Whether {@code @NotBlank} goes by {@code trim()}, as it does in older providers. */
  public boolean trimsBlanks() {
    return !validator.validate(new Text("\0")).isEmpty();
  }

  /** The first two parts of the provider's package, such as {@code org.hibernate.}. */
  String providerPackage() {
    String name = factory.getClass().getName();
    return name.substring(0, name.indexOf('.', name.indexOf('.') + 1) + 1);
  }
}
