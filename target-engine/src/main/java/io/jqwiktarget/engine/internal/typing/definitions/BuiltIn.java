package io.jqwiktarget.engine.internal.typing.definitions;

import io.jqwiktarget.engine.internal.source.Wording;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The functions that need no definition. */
public enum BuiltIn {
  LEN("xs"),
  SUM("xs"),
  ELEMS("xs"),
  SORTED("xs"),
  DISTINCT("xs"),
  INDICES("xs"),
  KEYS("map"),
  VALUES("map"),
  ABS("n"),
  MIN("a", "b"),
  MAX("a", "b"),
  ALL("xs", "x -> p"),
  ANY("xs", "x -> p"),
  EMPTY,
  SINGLETON("x"),
  UNION("a", "b"),
  INTERSECTION("a", "b"),
  DIFFERENCE("a", "b"),
  MEMBER("x", "s"),
  SUBSET("a", "b"),
  DISJOINT("a", "b");

  private final String spelling = name().toLowerCase(Locale.ROOT);

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> parameters;

  BuiltIn(String... parameters) {
    this.parameters = List.of(parameters);
  }

  public static @Nullable BuiltIn named(String name) {
    for (BuiltIn builtIn : values()) {
      if (builtIn.spelling.equals(name)) {
        return builtIn;
      }
    }
    return null;
  }

  public String spelling() {
    return spelling;
  }

  public boolean takes(int arguments) {
    return switch (this) {
      case SUM -> arguments == 1 || arguments == 2;
      case MIN, MAX -> arguments >= 1;
      case UNION, INTERSECTION -> arguments >= 2;
      default -> arguments == parameters.size();
    };
  }

  /** Whether its second argument is applied to each element of its first. */
  public boolean takesFunction(int arguments) {
    return arguments == 2 && (this == ALL || this == ANY || this == SUM);
  }

  /** How many arguments it takes, and how a call looks. */
  String usage() {
    String count =
        switch (this) {
          case SUM -> "a collection and perhaps a lambda";
          case MIN, MAX -> "numbers, or one collection";
          case UNION, INTERSECTION -> "2 arguments or more";
          default -> Wording.count(parameters.size(), "argument");
        };
    return count + ", as in " + spelling + "(" + String.join(", ", parameters) + ")";
  }
}
