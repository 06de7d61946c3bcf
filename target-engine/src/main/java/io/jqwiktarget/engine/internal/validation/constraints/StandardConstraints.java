package io.jqwiktarget.engine.internal.validation.constraints;

import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.validation.metadata.Constraint;
import io.jqwiktarget.engine.internal.validation.metadata.UserValidator;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The table from a constraint to its translation. What is not in it is left to the validator. */
public final class StandardConstraints {
  private static final String PACKAGE = "jakarta.validation.constraints.";

  // These are not standard, but they are as common as those that are.
  private static final String HIBERNATE_LENGTH = "org.hibernate.validator.constraints.Length";
  private static final String HIBERNATE_RANGE = "org.hibernate.validator.constraints.Range";

  private StandardConstraints() {}

  public static Translation translate(Constraint constraint, JavaType type, UserValidator user) {
    return switch (name(constraint)) {
      case "NotNull" -> Translation.of();
      case "Null" -> Translation.of(type.raw().isPrimitive() ? "false" : "null");
      case "AssertTrue" -> truth(type, "v", 1);
      case "AssertFalse" -> truth(type, "!v", 0);
      case "Size", HIBERNATE_LENGTH -> TextConstraints.size(constraint, type);
      case "NotEmpty" -> TextConstraints.notEmpty(type);
      case "NotBlank" -> TextConstraints.notBlank(type, user.trimsBlanks());
      case "Pattern" -> TextConstraints.pattern(constraint, type);
      case "Email" -> TextConstraints.email(constraint, type);
      case "Min", "DecimalMin" -> NumberConstraints.bound(constraint, Side.ABOVE, type);
      case "Max", "DecimalMax" -> NumberConstraints.bound(constraint, Side.BELOW, type);
      case HIBERNATE_RANGE -> NumberConstraints.range(constraint, type);
      case "Positive" -> NumberConstraints.sign(Side.ABOVE, type);
      case "PositiveOrZero" -> NumberConstraints.sign(Side.AT_OR_ABOVE, type);
      case "Negative" -> NumberConstraints.sign(Side.BELOW, type);
      case "NegativeOrZero" -> NumberConstraints.sign(Side.AT_OR_BELOW, type);
      case "Digits" -> NumberConstraints.digits(constraint, type);
      case "Past" -> TimeConstraints.of(Side.BELOW, type, user.clock());
      case "PastOrPresent" -> TimeConstraints.of(Side.AT_OR_BELOW, type, user.clock());
      case "Future" -> TimeConstraints.of(Side.ABOVE, type, user.clock());
      case "FutureOrPresent" -> TimeConstraints.of(Side.AT_OR_ABOVE, type, user.clock());
      default -> Translation.NONE;
    };
  }

  public static boolean isStandard(Constraint constraint) {
    return constraint.kind().startsWith(PACKAGE);
  }

  public static boolean forbidsNull(Constraint constraint) {
    return Set.of("NotNull", "NotEmpty", "NotBlank").contains(name(constraint));
  }

  /** The adapter that a value needs before its constraints can be translated, if it lacks that. */
  public static @Nullable Targetable<?> missingAdapter(
      List<Constraint> constraints, JavaType type, UserValidator user) {
    if (type.raw() == BigDecimal.class) {
      return NumberConstraints.missingScale(constraints, type);
    }
    return constraints.stream().anyMatch(StandardConstraints::followsClock)
        ? TimeAdapters.missing(type, user.clock())
        : null;
  }

  public static boolean followsClock(Constraint constraint) {
    return name(constraint).startsWith("Past") || name(constraint).startsWith("Future");
  }

  /** The simple name of a standard constraint, and the full name of any other. */
  static String name(Constraint constraint) {
    String kind = constraint.kind();
    return kind.startsWith(PACKAGE) ? kind.substring(PACKAGE.length()) : kind;
  }

  private static Translation truth(JavaType type, String clause, long number) {
    return Types.box(type.raw()) == Boolean.class
        ? Translation.of(clause).withNumbers(Domain.range(number, number))
        : Translation.NONE;
  }
}
