package io.jqwiktarget.engine.internal.validation;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.GroupSequence;
import jakarta.validation.OverridesAttribute;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.validation.groups.ConvertGroup;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.hibernate.validator.constraints.CompositionType;
import org.hibernate.validator.constraints.ConstraintComposition;
import org.hibernate.validator.constraints.Length;
import org.hibernate.validator.constraints.Range;
import org.jspecify.annotations.NullUnmarked;

/** Classes that use each way of declaring a constraint. */
@NullUnmarked
final class Beans {
  private Beans() {}

  interface Strict {}

  @Min(0)
  @Max(0)
  @Retention(RUNTIME)
  @Constraint(validatedBy = {})
  @interface UpTo {
    @OverridesAttribute(constraint = Max.class, name = "value")
    long value();

    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  @Max(-1)
  @Min(1)
  @ConstraintComposition(CompositionType.OR)
  @Retention(RUNTIME)
  @Constraint(validatedBy = {})
  @interface NotZero {
    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  /** Of a number, or of the hash code of anything else. */
  @Retention(RUNTIME)
  @Target({FIELD, TYPE, TYPE_USE})
  @Constraint(validatedBy = EvenValidator.class)
  @interface Even {
    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  public static final class EvenValidator implements ConstraintValidator<Even, Object> {
    @Override
    public boolean isValid(Object value, ConstraintValidatorContext context) {
      return value != null && value.hashCode() % 2 == 0;
    }
  }

  record Bit(@NotNull @Min(0) @Min(value = 1, groups = Strict.class) Integer value) {}

  record Nested(@Valid Bit checked, Bit unchecked) {}

  record Lists(@Size(max = 1) List<@Valid Bit> bits, Set<@NotNull @Min(1) Integer> ones) {}

  record WholeContainers(@Valid @NotNull Bit[] array, @Valid @Size(max = 1) List<Bit> list) {}

  record Keys(@NotNull Map<@Valid Bit, Bit> map) {}

  record Values(@Valid @NotNull Map<Bit, Bit> map) {}

  record Deep(List<@NotNull List<@Valid Bit>> lists) {}

  record Ambiguous(List<@Valid List<Bit>> lists) {}

  record Optionals(Optional<@NotNull @Min(0) Integer> present, @NotNull Optional<@Valid Bit> any) {}

  record Sorted(TreeSet<@Min(0) Integer> numbers) {}

  record Converted(@Valid @ConvertGroup(to = Strict.class) Bit bit) {}

  record Composed(
      @UpTo(1) Integer value, @Length(min = 1) String text, @Range(min = -1, max = 0) int number) {}

  record Either(@NotZero int value) {}

  record Custom(@Even Integer value, @Min(0) int other) {}

  @Even
  record Whole(@Min(0) int value) {}

  record Stay(Integer first, @Min(0) int last) {
    @AssertTrue
    boolean isOrdered() {
      return first < last;
    }
  }

  @GroupSequence({Sequenced.class, Strict.class})
  record Sequenced(@Min(0) @Max(value = 0, groups = Strict.class) int value) {}

  sealed interface Shape {}

  record Dot() implements Shape {}

  record Line(@Min(1) int length, @Valid Shape next) implements Shape {}

  record Drawing(@Valid Shape shape) {}

  interface Counted {
    @Min(0)
    int getCount();
  }

  static class Base {
    @NotNull Boolean flag;
  }

  static final class Getters extends Base implements Counted {
    private int count;
    private List<Integer> items;

    @Override
    public int getCount() {
      return count;
    }

    @Size(min = 1)
    public List<@NotNull Integer> getItems() {
      return items;
    }

    @Override
    public String toString() {
      return flag + " " + count + " " + items;
    }
  }

  static final class ComputingGetter {
    @Max(0)
    private int count;

    @Min(0)
    public int getCount() {
      return count + 1;
    }

    @Override
    public String toString() {
      return "" + count;
    }
  }

  static final class WrappingGetter {
    private List<Bit> bits;

    public List<@Valid Bit> getBits() {
      return Collections.unmodifiableList(bits);
    }

    @Override
    public String toString() {
      return "" + bits;
    }
  }
}
