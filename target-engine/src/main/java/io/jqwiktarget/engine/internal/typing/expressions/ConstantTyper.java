package io.jqwiktarget.engine.internal.typing.expressions;

import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.scalar.FineScalar;
import io.jqwiktarget.engine.internal.model.scalar.FloatScalar;
import io.jqwiktarget.engine.internal.model.scalar.MentionedScalars;
import io.jqwiktarget.engine.internal.model.scalar.Periods;
import io.jqwiktarget.engine.internal.model.scalar.TimeScalar;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.source.Wording;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typing.context.NameScope;
import io.jqwiktarget.engine.internal.typing.context.TypingContext;
import io.jqwiktarget.engine.internal.typing.javatypes.ConstructorNames;
import io.jqwiktarget.engine.internal.typing.javatypes.TypesInUse;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Types literals, enum constants and the limits of Java's integers. */
final class ConstantTyper {
  private final TypingContext context;

  ConstantTyper(TypingContext context) {
    this.context = context;
  }

  Expr literal(Span span, Object value, Sort hint) {
    if (value instanceof BigDecimal number) {
      return Exprs.number(span, Sorts.numeric(number.scale()), number.unscaledValue());
    }
    if (value instanceof Character character) {
      return Exprs.number(span, sortOf(char.class), character);
    }
    if (value instanceof Boolean truth) {
      return Exprs.truth(span, truth);
    }
    Expr distance = distance(span, (String) value, hint);
    if (distance != null) {
      return distance;
    }
    ScalarType adapted = Sorts.scalar(hint, ScalarType.Kind.ADAPTED);
    if (adapted == null) {
      return new Expr.Literal(span, sortOf(String.class), value);
    }
    Number number = adapted.parse((String) value);
    if (number == null) {
      throw span.error(
          "\"" + value + "\" cannot be read as " + Sorts.describe(hint) + advice(adapted));
    }
    return number instanceof BigInteger big
        ? Exprs.number(span, hint, big)
        : Exprs.number(span, hint, number.longValue());
  }

  /** A duration or a period, beside a time or beside the distance between two. */
  private static @Nullable Expr distance(Span span, String text, Sort hint) {
    boolean ofTime =
        Sorts.javaType(hint) instanceof TimeScalar || hint.equals(Sorts.numeric(FineScalar.SCALE));
    BigInteger nanos = ofTime ? TimeScalar.DURATION.step(text) : null;
    if (nanos != null) {
      return Exprs.number(span, new Sort.Of(TimeScalar.DURATION), nanos);
    }
    ScalarType point =
        Sorts.isPoint(hint) && !ofTime ? Sorts.scalar(hint, ScalarType.Kind.ADAPTED) : null;
    Long units = point == null ? null : Periods.inUnitsOf(point, text);
    return units == null ? null : Exprs.number(span, Sort.INTEGER, units);
  }

  private static String advice(ScalarType type) {
    if (type instanceof TimeScalar time) {
      return ". Write it as in \"" + time.example() + "\".";
    } else if (type.raw() == LocalDate.class) {
      return ". Write a date as \"2024-01-31\".";
    } else if (type instanceof FloatScalar) {
      return ". Write a number without quotes.";
    }
    return type == MentionedScalars.of(type.raw())
        ? ". Write it as in \"" + type.decode(0) + "\"."
        : ". Write it as its adapter's parse method takes it.";
  }

  private Sort sortOf(Class<?> raw) {
    return Sorts.of(context.model.derive(TypeUse.of(raw)));
  }

  /** A name that is no variable. */
  Expr named(Identifier name, NameScope scope, Sort hint) {
    JavaType expected = Sorts.javaType(hint);
    List<JavaType> owners = owners(name, expected == null ? List.of() : List.of(expected));
    if (owners.isEmpty()) {
      owners = owners(name, context.types.all());
    }
    if (owners.size() > 1) {
      List<JavaType> near = owners(name, TypesInUse.within(scope.types()));
      if (near.size() != 1) {
        throw name.span()
            .error(
                name
                    + " is a constant of both "
                    + owners.get(0).name()
                    + " and "
                    + owners.get(1).name()
                    + ". Say which, as in "
                    + owners.get(0).name()
                    + "."
                    + name.text()
                    + ".");
      }
      owners = near;
    }
    if (owners.isEmpty()) {
      throw name.span().error(unknown(name, scope, expected));
    }
    return constant(name.span(), owners.get(0), name);
  }

  private static List<JavaType> owners(Identifier name, Collection<JavaType> types) {
    List<JavaType> owners = new ArrayList<>();
    for (JavaType type : types) {
      if (ConstructorNames.constant(type, name.text()) != null) {
        owners.add(type);
      }
    }
    return owners;
  }

  private static Expr constant(Span span, JavaType type, Identifier name) {
    Long ordinal = ConstructorNames.constant(type, name.text());
    if (ordinal == null) {
      throw name.span().error(ConstructorNames.unknown(name, type));
    }
    return Exprs.number(span, Sorts.of(type), ordinal);
  }

  private String unknown(Identifier name, NameScope scope, @Nullable JavaType expected) {
    String text = name.text();
    Set<String> alternatives = context.types.alternatives();
    if (name.isCapitalized() && expected != null && ConstructorNames.isEnum(expected)) {
      return ConstructorNames.unknown(name, expected);
    }
    if (alternatives.contains(text)) {
      return name
          + " is a constructor, which can only be tested for, as in x instanceof "
          + text
          + ".";
    }
    if (context.definitions.isFunction(name)) {
      return name
          + " is a function, not a value. Call it, as in "
          + text
          + "(v)."
          + scope.adviceOnNames(name);
    }
    if (context.definitions.alias(name) != null || scope.typeParameter(text) != null) {
      return name + " is a type, not a value. To add to it, write {v: " + text + " | ...}.";
    }
    Set<String> variables = scope.names(NameScope.Value.class);
    List<String> candidates = new ArrayList<>(variables);
    candidates.addAll(alternatives);
    candidates.addAll(List.of("true", "false", "null"));
    String advice = Wording.suggestion(text, candidates);
    for (String variable : variables) {
      if (scope.typeOf(variable) instanceof DataType data
          && ConstructorNames.fieldNames(data).contains(text)) {
        advice = " Did you mean `" + variable + "." + text + "`?";
      }
    }
    if (advice.isEmpty() && !variables.isEmpty()) {
      advice = " The names here are " + Wording.list(variables) + ".";
    }
    if (name.isCapitalized() && advice.startsWith(" The names")) {
      advice += " A spec reads no Java constant, so write its value.";
    }
    return "Unknown name " + name + "." + advice + scope.adviceOnNames(name);
  }

  /** {@code Color.RED} or {@code Integer.MAX_VALUE}. Null where the owner is no such class. */
  @Nullable Expr qualified(Span span, Identifier owner, Identifier name, Sort hint) {
    List<JavaType> types = new ArrayList<>(context.types.all());
    if (hint instanceof Sort.Of of) {
      types.add(0, of.type());
    }
    for (JavaType type : types) {
      if (ConstructorNames.isEnum(type) && type.raw().getSimpleName().equals(owner.text())) {
        return constant(span, type, name);
      }
    }
    Map<String, Long> known =
        switch (owner.text()) {
          case "Byte" -> limits(Byte.MIN_VALUE, Byte.MAX_VALUE);
          case "Short" -> limits(Short.MIN_VALUE, Short.MAX_VALUE);
          case "Integer" -> limits(Integer.MIN_VALUE, Integer.MAX_VALUE);
          case "Long" -> limits(Long.MIN_VALUE, Long.MAX_VALUE);
          case "Character" -> limits(Character.MIN_VALUE, Character.MAX_VALUE);
          case "BigInteger", "BigDecimal" -> Map.of("ZERO", 0L, "ONE", 1L, "TWO", 2L, "TEN", 10L);
          default -> null;
        };
    if (known == null) {
      return null;
    }
    Long value = known.get(name.text());
    if (value == null) {
      throw name.span()
          .error(
              "Of "
                  + owner
                  + ", a spec knows only "
                  + Wording.list(new TreeSet<>(known.keySet()))
                  + ".");
    }
    return Exprs.number(
        span, owner.text().equals("Character") ? sortOf(char.class) : Sort.INTEGER, value);
  }

  private static Map<String, Long> limits(long least, long greatest) {
    return Map.of("MIN_VALUE", least, "MAX_VALUE", greatest);
  }
}
