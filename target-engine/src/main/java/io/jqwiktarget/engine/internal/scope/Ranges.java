package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.internal.term.Domain;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BinaryOperator;

/**
 * An immutable set of integers, as ascending ranges whose outer ends may be open. Arithmetic gives
 * every possible result, and perhaps more.
 */
public final class Ranges {
  /** Ends past this count as open. */
  private static final BigInteger LIMIT = BigInteger.ONE.shiftLeft(160);

  /** So far past the limit that no product or quotient with a closed end comes back within it. */
  private static final BigInteger OPEN = LIMIT.pow(3);

  private static final int MAX_PAIRS = 64;

  public static final Ranges NONE = new Ranges(List.of());
  public static final Ranges ALL = between(OPEN.negate(), OPEN);
  public static final Ranges FALSE = of(0);
  public static final Ranges TRUE = of(1);
  public static final Ranges NATURAL = FALSE.upwards();

  /** The least and the greatest member of each range in turn. */
  private final List<BigInteger> ends;

  private Ranges(List<BigInteger> ends) {
    this.ends = ends;
  }

  public static Ranges of(long number) {
    return between(number, number);
  }

  public static Ranges of(BigInteger number) {
    return between(number, number);
  }

  public static Ranges of(Domain domain) {
    List<Ranges> parts = new ArrayList<>();
    for (int i = 0; i < domain.ranges(); i++) {
      parts.add(between(domain.from(i), domain.to(i)));
    }
    return union(parts);
  }

  public static Ranges between(long min, long max) {
    return between(BigInteger.valueOf(min), BigInteger.valueOf(max));
  }

  public static Ranges between(BigInteger min, BigInteger max) {
    if (min.compareTo(max) > 0) {
      return NONE;
    }
    return new Ranges(
        List.of(
            min.compareTo(LIMIT.negate()) < 0 ? OPEN.negate() : min.min(LIMIT),
            max.compareTo(LIMIT) > 0 ? OPEN : max.max(LIMIT.negate())));
  }

  public static Ranges union(List<Ranges> sets) {
    List<Ranges> pieces = new ArrayList<>();
    sets.forEach(set -> pieces.addAll(set.pieces()));
    pieces.sort(Comparator.comparing(Ranges::min));
    List<BigInteger> ends = new ArrayList<>();
    for (Ranges piece : pieces) {
      int last = ends.size() - 1;
      if (last > 0 && piece.min().subtract(ends.get(last)).compareTo(BigInteger.ONE) <= 0) {
        ends.set(last, ends.get(last).max(piece.max()));
      } else {
        ends.addAll(piece.ends);
      }
    }
    return new Ranges(ends);
  }

  public boolean isEmpty() {
    return ends.isEmpty();
  }

  /** Whether it has finitely many members. */
  public boolean isBounded() {
    return isEmpty() || min().abs().max(max().abs()).compareTo(LIMIT) <= 0;
  }

  public boolean isSingle() {
    return ends.size() == 2 && min().equals(max());
  }

  public boolean includes(Ranges other) {
    return other.and(this).equals(other);
  }

  /** It must not be empty. An open end is a number greater than any that matters. */
  public BigInteger min() {
    return ends.get(0);
  }

  public BigInteger max() {
    return ends.get(ends.size() - 1);
  }

  public BigInteger size() {
    BigInteger size = BigInteger.ZERO;
    for (Ranges piece : pieces()) {
      size = size.add(piece.max().subtract(piece.min())).add(BigInteger.ONE);
    }
    return size;
  }

  public Ranges or(Ranges other) {
    return other.isEmpty() || equals(other) ? this : union(List.of(this, other));
  }

  public Ranges and(Ranges other) {
    List<BigInteger> both = new ArrayList<>();
    for (int i = 0, j = 0; i < ends.size() && j < other.ends.size(); ) {
      BigInteger from = ends.get(i).max(other.ends.get(j));
      BigInteger to = ends.get(i + 1).min(other.ends.get(j + 1));
      if (from.compareTo(to) <= 0) {
        both.add(from);
        both.add(to);
      }
      if (to.equals(ends.get(i + 1))) {
        i += 2;
      } else {
        j += 2;
      }
    }
    return new Ranges(both);
  }

  /** All numbers but the single member of this. */
  public Ranges others() {
    return plus(-1).downwards().or(plus(1).upwards());
  }

  /** The numbers that are at least some member. */
  public Ranges upwards() {
    return isEmpty() ? NONE : between(min(), OPEN);
  }

  /** The numbers that are at most some member. */
  public Ranges downwards() {
    return isEmpty() ? NONE : between(OPEN.negate(), max());
  }

  /** This with its gaps filled. */
  public Ranges hull() {
    return isEmpty() ? NONE : between(min(), max());
  }

  public Ranges plus(long number) {
    return plus(of(number));
  }

  public Ranges plus(Ranges other) {
    return combine(other, BigInteger::add);
  }

  public Ranges minus(Ranges other) {
    return combine(other, BigInteger::subtract);
  }

  public Ranges negated() {
    return FALSE.minus(this);
  }

  public Ranges times(Ranges other) {
    return combine(other, BigInteger::multiply);
  }

  /** Rounds as Java does. */
  public Ranges dividedBy(Ranges other) {
    Ranges positive = other.and(TRUE.upwards());
    Ranges negative = other.and(of(-1).downwards());
    return combine(positive, BigInteger::divide).or(combine(negative, BigInteger::divide));
  }

  public Ranges magnitudes() {
    return or(negated()).and(NATURAL);
  }

  /** The numbers that give a member when they are multiplied by a positive one. */
  public Ranges inUnitsOf(BigInteger unit) {
    List<Ranges> parts = new ArrayList<>();
    for (Ranges piece : pieces()) {
      parts.add(between(floor(piece.min().negate(), unit).negate(), floor(piece.max(), unit)));
    }
    return union(parts);
  }

  /** Applies a function that only rises or only falls with each operand, on each pair of ranges. */
  public Ranges combine(Ranges other, BinaryOperator<BigInteger> function) {
    boolean few = (long) ends.size() * other.ends.size() <= 4 * MAX_PAIRS;
    List<Ranges> results = new ArrayList<>();
    for (Ranges a : (few || other.isSingle() ? this : hull()).pieces()) {
      for (Ranges b : (few || isSingle() ? other : other.hull()).pieces()) {
        List<BigInteger> corners = new ArrayList<>();
        a.ends.forEach(x -> b.ends.forEach(y -> corners.add(function.apply(x, y))));
        results.add(between(Collections.min(corners), Collections.max(corners)));
      }
    }
    return union(results);
  }

  /** The members that are longs. */
  public Domain toDomain() {
    Domain domain = Domain.EMPTY;
    for (Ranges piece : and(between(Long.MIN_VALUE, Long.MAX_VALUE)).pieces()) {
      domain = domain.union(Domain.range(piece.min().longValue(), piece.max().longValue()));
    }
    return domain;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Ranges that && ends.equals(that.ends);
  }

  @Override
  public int hashCode() {
    return ends.hashCode();
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ");
    for (Ranges piece : pieces()) {
      text.add(piece.isSingle() ? show(piece.min()) : show(piece.min()) + ".." + show(piece.max()));
    }
    return text.toString();
  }

  private List<Ranges> pieces() {
    List<Ranges> pieces = new ArrayList<>();
    for (int i = 0; i < ends.size(); i += 2) {
      pieces.add(new Ranges(List.of(ends.get(i), ends.get(i + 1))));
    }
    return pieces;
  }

  private static BigInteger floor(BigInteger number, BigInteger unit) {
    return number.subtract(number.mod(unit)).divide(unit);
  }

  private static String show(BigInteger end) {
    return end.abs().equals(OPEN) ? "" : end.toString();
  }
}
