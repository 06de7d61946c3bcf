package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.internal.model.OpaqueType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.model.scalar.FineScalar;
import io.jqwiktarget.engine.internal.model.scalar.FloatScalar;
import io.jqwiktarget.engine.internal.model.scalar.MentionedScalars;
import io.jqwiktarget.engine.internal.model.scalar.Periods;
import io.jqwiktarget.engine.internal.model.scalar.TimeScalar;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.value.Values;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.UnusedScope;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The distance between the neighbouring values of each time, decimal and floating-point number. */
final class Steps {
  private static final Pattern NUMBER = Pattern.compile("\\d+\\.?\\d*([eE][-+]?\\d{1,4})?");

  private Steps() {}

  /**
   * Gives each site that steps a type that counts its steps. A step that none takes is an error.
   */
  static void assign(List<Site> sites) {
    Map<String, String> unused = new LinkedHashMap<>();
    Set<String> used = new HashSet<>();
    for (Site site : sites) {
      String text = site.bounds.step().orElse(null);
      BigInteger step =
          text != null && site.type instanceof ScalarType scalar ? written(scalar, text) : null;
      if (text != null && step != null) {
        used.add(text);
        step(site, checked(site, text, step));
      } else if (site.type instanceof FineScalar fine) {
        int digits = fine instanceof FloatScalar ? Math.min(site.digits, FineScalar.SCALE - 1) : 0;
        step(site, FineScalar.UNIT / BigInteger.TEN.pow(digits).longValue());
      }
      if (text != null && (!unused.containsKey(text) || isSampled(site))) {
        unused.put(
            text,
            isSampled(site)
                ? "%s is sampled until a refinement mentions it, as a bound would."
                    .formatted(site.path)
                : "");
      }
    }
    unused.keySet().removeAll(used);
    unused.forEach(
        (text, sampled) -> {
          throw new TargetException(
              "The scope's step \"%s\" fits no generated value. %s"
                  .formatted(
                      text,
                      sampled.isEmpty()
                          ? "Times and durations take one such as \"PT15M\", dates \"P7D\", and decimals and floating-point numbers \"0.05\"."
                          : sampled),
              new UnusedScope(text));
        });
  }

  /** The decimal places of a literal, trailing zeros included. */
  static int digits(Expr.Literal literal) {
    String text = literal.span().text().replace("_", "");
    int digits = 0;
    Matcher number = NUMBER.matcher(text);
    while (literal.sort() instanceof Sort.Numeric numeric
        && numeric.scale() > 0
        && text.indexOf('"') < 0
        && !text.contains("0x")
        && number.find()) {
      digits = Math.max(digits, new BigDecimal(number.group()).scale());
    }
    return digits;
  }

  /** A step as a user would write it. */
  static String show(SteppedScalar type) {
    return type.base instanceof TimeScalar
        ? Duration.ofNanos(type.step).toString()
        : BigDecimal.valueOf(type.step, type.base.scale()).stripTrailingZeros().toPlainString();
  }

  /** Null if the text is a step for some other type. */
  private static @Nullable BigInteger written(ScalarType type, String text) {
    if (type instanceof FineScalar fine) {
      return fine.step(text);
    } else if (type.kind() != ScalarType.Kind.ADAPTED) {
      return null;
    }
    boolean amount = type.raw() == BigDecimal.class || type.raw() == Duration.class;
    Number step = amount ? type.parse(text) : Periods.inUnitsOf(type, text);
    if (step == null && type.raw() == BigDecimal.class && NUMBER.matcher(text).matches()) {
      throw new TargetException(
          "The scope's step \"%s\" is finer than the decimals, whose scale is %s. Change one of the two."
              .formatted(text, type.scale()));
    }
    return step == null ? null : Values.big(step);
  }

  private static long checked(Site site, String text, BigInteger step) {
    long finest = site.type instanceof FineScalar fine ? fine.finestStep() : 1;
    if (step.signum() <= 0 || step.bitLength() >= Long.SIZE || step.longValue() % finest != 0) {
      throw new TargetException(
          "The scope's step \"%s\" does not suit %s. It must be above zero and below %s."
              .formatted(
                  text,
                  site.path,
                  site.type instanceof FloatScalar
                      ? "9e9, with 8 decimal places at most"
                      : site.type instanceof TimeScalar ? "292 years" : "the range of long"));
    }
    return step.longValue();
  }

  /** A computed decimal takes no steps, and a time or a floating-point number is never computed. */
  private static void step(Site site, long step) {
    if (site.type instanceof FineScalar || !site.isComputable()) {
      site.computedBy.clear();
      site.type = new SteppedScalar((ScalarType) site.type, step);
    }
  }

  private static boolean isSampled(Site site) {
    return site.type instanceof OpaqueType
        && (site.type.raw() == BigDecimal.class || MentionedScalars.of(site.type.raw()) != null);
  }
}
