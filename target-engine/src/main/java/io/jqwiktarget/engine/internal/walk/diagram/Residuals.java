package io.jqwiktarget.engine.internal.walk.diagram;

import static io.jqwiktarget.engine.internal.walk.diagram.Residual.NO_FACTORS;
import static io.jqwiktarget.engine.internal.walk.diagram.Residual.NO_PARTS;

import io.jqwiktarget.engine.internal.term.Dfa;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.term.Intervals;
import io.jqwiktarget.engine.internal.term.Term.Op;
import io.jqwiktarget.engine.internal.walk.diagram.Residual.Kind;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes residuals in a normal form, and keeps one of each. Where a value could pass long, a method
 * throws {@link ArithmeticException}.
 */
@SuppressWarnings("ReferenceEquality") // Equal residuals are one object.
final class Residuals {
  private static final int BYTES_EACH = 144;
  private static final int BYTES_PER_PART = 8;

  /** A longer conjunction stays one part of another, so that a chain costs less than its square. */
  private static final int MAX_FLATTENED = 32;

  private static final Comparator<Residual> BY_HASH = Comparator.comparingLong(part -> part.hash);

  private final Map<Residual, Residual> known = new HashMap<>();
  private long bytes;

  final Residual zero = constant(0);
  final Residual one = constant(1);
  final Residual emptyWord = make(Kind.WORD, 0, 0);

  /** About how much memory they take. */
  long bytes() {
    return bytes;
  }

  Residual constant(long value) {
    return keep(new Residual(Kind.CONSTANT, NO_PARTS, NO_FACTORS, value, value, value, null));
  }

  Residual variable(int slot, Domain domain) {
    return domain.min() == domain.max()
        ? constant(domain.min())
        : keep(
            new Residual(
                Kind.VARIABLE, NO_PARTS, NO_FACTORS, slot, domain.min(), domain.max(), domain));
  }

  /** A residual of the same kind as another, from other parts. It may keep or change the array. */
  Residual like(Residual model, Residual[] parts) {
    return switch (model.kind) {
      case CONSTANT, VARIABLE -> model;
      case SUM -> sum(parts, model.factors, model.constant);
      case PRODUCT -> product(parts[0], parts[1]);
      case QUOTIENT -> quotient(parts[0], parts[1]);
      case REMAINDER -> remainder(parts[0], parts[1]);
      case IF -> choose(parts[0], parts[1], parts[2]);
      case ELEMENT -> element(parts, model.factors);
      case AT_MOST_ZERO -> atMostZero(parts[0]);
      case IS_ZERO -> isZero(parts[0]);
      case NOT -> not(parts[0]);
      case AND, OR -> junction(model.kind, parts);
      case ACCEPTS -> accepts(model.dfa(), (int) model.constant, parts[0]);
      case WORD -> word(parts[0], parts[1]);
    };
  }

  Residual sum(Residual[] parts, long[] factors, long constant) {
    int capacity = 0;
    for (Residual part : parts) {
      capacity += part.kind == Kind.SUM ? part.parts.length : part.isConstant() ? 0 : 1;
    }
    Summands sum = new Summands(capacity);
    long offset = constant;
    for (int i = 0; i < parts.length; i++) {
      Residual part = parts[i];
      if (part.kind == Kind.SUM || part.isConstant()) {
        offset = Math.addExact(offset, Math.multiplyExact(factors[i], part.constant));
        for (int j = 0; j < part.parts.length; j++) {
          sum.add(part.parts[j], Math.multiplyExact(factors[i], part.factors[j]));
        }
      } else {
        sum.add(part, factors[i]);
      }
    }
    return flatSum(sum.parts(), sum.factors(), offset);
  }

  Residual product(Residual a, Residual b) {
    if (a.isConstant() || b.isConstant()) {
      Residual factor = a.isConstant() ? a : b;
      return sum(new Residual[] {factor == a ? b : a}, new long[] {factor.constant}, 0);
    }
    return nonlinear(Kind.PRODUCT, Op.PRODUCT, a, b);
  }

  Residual quotient(Residual a, Residual b) {
    if (b == zero || (a.isConstant() && b.isConstant())) {
      return b == zero ? zero : constant(a.constant / b.constant);
    }
    return nonlinear(Kind.QUOTIENT, Op.QUOTIENT, a, b);
  }

  Residual remainder(Residual a, Residual b) {
    if (b == zero || (a.isConstant() && b.isConstant())) {
      return b == zero ? zero : constant(a.constant % b.constant);
    }
    // Only the remainder of what a checksum has gathered so far is part of its state.
    boolean reduces = a.kind == Kind.SUM && b.isConstant() && a.low >= Math.abs(b.constant);
    Residual dividend =
        reduces
            ? flatSum(
                a.parts, a.factors, Math.subtractExact(a.constant, a.low - a.low % b.constant))
            : a;
    return nonlinear(Kind.REMAINDER, Op.REMAINDER, dividend, b);
  }

  Residual choose(Residual condition, Residual a, Residual b) {
    if (condition.isConstant() || a == b) {
      return condition == zero ? b : a;
    }
    Residual element = asElement(condition, a, b);
    return element != null
        ? element
        : make(Kind.IF, Math.min(a.low, b.low), Math.max(a.high, b.high), condition, a, b);
  }

  Residual atMostZero(Residual a) {
    return a.high <= 0 ? one : a.low > 0 ? zero : make(Kind.AT_MOST_ZERO, 0, 1, a);
  }

  Residual isZero(Residual a) {
    return a == zero ? one : a.low > 0 || a.high < 0 ? zero : make(Kind.IS_ZERO, 0, 1, a);
  }

  Residual not(Residual a) {
    if (a.isConstant()) {
      return a == zero ? one : zero;
    }
    return a.kind == Kind.NOT ? a.parts[0] : make(Kind.NOT, 0, 1, a);
  }

  /** The constant that decides a conjunction or disjunction by itself. */
  Residual deciding(Kind junction) {
    return junction == Kind.AND ? zero : one;
  }

  Residual junction(Kind kind, Residual[] parts) {
    int capacity = 0;
    for (Residual part : parts) {
      if (part == deciding(kind)) {
        return part;
      }
      capacity += flattens(part, kind) ? part.parts.length : part.isConstant() ? 0 : 1;
    }
    Residual[] open = new Residual[capacity];
    int count = 0;
    for (Residual part : parts) {
      if (flattens(part, kind)) {
        System.arraycopy(part.parts, 0, open, count, part.parts.length);
        count += part.parts.length;
      } else if (!part.isConstant()) {
        open[count++] = part;
      }
    }
    Arrays.sort(open, BY_HASH);
    count = 0;
    for (Residual part : open) {
      if (count == 0 || open[count - 1] != part) {
        open[count++] = part;
      }
    }
    if (count < 2) {
      return count == 0 ? not(deciding(kind)) : open[0];
    }
    return make(kind, 0, 1, count == capacity ? open : Arrays.copyOf(open, count));
  }

  Residual word(Residual letter, Residual rest) {
    return make(Kind.WORD, 0, 0, letter, rest);
  }

  Residual accepts(Dfa dfa, int from, Residual word) {
    int state = from;
    Residual rest = word;
    for (; rest != emptyWord && rest.parts[0].isConstant(); rest = rest.parts[1]) {
      state = dfa.next(state, rest.parts[0].constant);
    }
    if (rest == emptyWord || state == Dfa.REJECT) {
      return dfa.isAccepting(state) ? one : zero;
    }
    return keep(new Residual(Kind.ACCEPTS, new Residual[] {rest}, NO_FACTORS, state, 0, 1, dfa));
  }

  /** Reads {@code i == 0 ? x : i == 1 ? y : z}, which is what {@code v[i]} unfolds into. */
  private @Nullable Residual asElement(Residual condition, Residual a, Residual b) {
    boolean continues = b.kind == Kind.ELEMENT;
    if (condition.kind != Kind.IS_ZERO || a.parts.length > 0 || !(continues || isLastCases(b, a))) {
      return null;
    }
    Residual index = indexOf(condition);
    if (index != (continues ? b.parts[0] : indexOf(b.parts[0]))
        || Long.compareUnsigned(index.high - index.low, Substitution.MAX_VALUES) >= 0) {
      return null;
    }
    Residual[] parts = new Residual[b.parts.length + 1];
    long[] keys = new long[parts.length];
    System.arraycopy(b.parts, 1, parts, 2, b.parts.length - 1);
    if (continues) {
      System.arraycopy(b.factors, 1, keys, 2, b.parts.length - 1);
    } else {
      keys[2] = keyOf(b.parts[0]);
    }
    parts[0] = index;
    parts[1] = a;
    keys[1] = keyOf(condition);
    return element(parts, keys);
  }

  private static boolean isLastCases(Residual choice, Residual before) {
    Residual[] parts = choice.parts;
    return choice.kind == Kind.IF
        && parts[0].kind == Kind.IS_ZERO
        && parts[1].parts.length + parts[2].parts.length == 0
        && !(before.isConstant() && parts[1].isConstant() && parts[2].isConstant());
  }

  private Residual indexOf(Residual equation) {
    Residual side = equation.parts[0];
    return side.kind == Kind.SUM ? flatSum(side.parts, side.factors, 0) : side;
  }

  private static long keyOf(Residual equation) {
    return equation.parts[0].kind == Kind.SUM ? Math.negateExact(equation.parts[0].constant) : 0;
  }

  private Residual element(Residual[] parts, long[] keys) {
    long low = Long.MAX_VALUE;
    long high = Long.MIN_VALUE;
    for (int i = 1; i < parts.length; i++) {
      if (parts[0].isConstant() && (parts[0].constant == keys[i] || i == parts.length - 1)) {
        return parts[i];
      }
      low = Math.min(low, parts[i].low);
      high = Math.max(high, parts[i].high);
    }
    return keep(new Residual(Kind.ELEMENT, parts, keys, 0, low, high, null));
  }

  private Residual flatSum(Residual[] parts, long[] factors, long constant) {
    if (parts.length == 0) {
      return constant(constant);
    } else if (parts.length == 1 && factors[0] == 1 && constant == 0) {
      return parts[0];
    }
    long low = constant;
    long high = constant;
    for (int i = 0; i < parts.length; i++) {
      long a = Math.multiplyExact(factors[i], parts[i].low);
      long b = Math.multiplyExact(factors[i], parts[i].high);
      low = Math.addExact(low, Math.min(a, b));
      high = Math.addExact(high, Math.max(a, b));
    }
    return keep(new Residual(Kind.SUM, parts, factors, constant, low, high, null));
  }

  private Residual nonlinear(Kind kind, Op op, Residual a, Residual b) {
    long low = Intervals.low(op, a.low, a.high, b.low, b.high);
    long high = Intervals.high(op, a.low, a.high, b.low, b.high);
    return low == high ? constant(low) : make(kind, low, high, a, b);
  }

  private static boolean flattens(Residual part, Kind junction) {
    return part.kind == junction && part.parts.length <= MAX_FLATTENED;
  }

  private Residual make(Kind kind, long low, long high, Residual... parts) {
    return keep(new Residual(kind, parts, NO_FACTORS, 0, low, high, null));
  }

  private Residual keep(Residual made) {
    if (made.low == Long.MIN_VALUE || made.high == Long.MAX_VALUE) {
      throw new ArithmeticException();
    }
    Residual kept = known.putIfAbsent(made, made);
    if (kept != null) {
      return kept;
    }
    bytes += BYTES_EACH + (long) BYTES_PER_PART * (made.parts.length + made.factors.length);
    return made;
  }
}
