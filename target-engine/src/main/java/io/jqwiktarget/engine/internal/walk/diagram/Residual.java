package io.jqwiktarget.engine.internal.walk.diagram;

import io.jqwiktarget.engine.internal.term.Dfa;
import io.jqwiktarget.engine.internal.term.Domain;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is left of a term when some of its variables have values. {@link Residuals} keeps one object
 * for each form, so two prefixes that leave the same to be done are seen to be in the same state.
 *
 * <p>A variable is known by its <em>slot</em>, which counts back from the constraint's last
 * variable. Lists of different lengths therefore share the states of their ends.
 */
final class Residual {
  /** The forms of a term, with a formula as 0 or 1. */
  enum Kind {
    CONSTANT,
    /** {@link #constant} is its slot. */
    VARIABLE,
    SUM,
    PRODUCT,
    QUOTIENT,
    REMAINDER,
    IF,
    /**
     * An index, then variables or constants: each but the last is the value where the index equals
     * its factor. Only the index is read until it is known, as reading a whole array would take a
     * state for each array.
     */
    ELEMENT,
    AT_MOST_ZERO,
    IS_ZERO,
    NOT,
    AND,
    OR,
    /** From the state {@link #constant}, the automaton accepts the one part, a word. */
    ACCEPTS,
    /** A letter and the rest of the word, or no parts for the empty word. */
    WORD
  }

  static final Residual[] NO_PARTS = {};
  static final long[] NO_FACTORS = {};

  final Kind kind;
  final Residual[] parts;
  final long[] factors;
  final long constant;
  final long low;
  final long high;

  /** It depends on the form alone, and so gives parts the same order on every run. */
  final long hash;

  /** The slot to read next, or -1 if there is none. */
  final int next;

  final boolean hasElement;

  /** The diagram of a formula, once it is complete. */
  @Nullable Diagram diagram;

  /** What the {@link Substitution} with this stamp made of it. */
  long stamp;

  Residual substituted = this;

  private final @Nullable Object detail;

  /**
   * Creates a form.
   *
   * @param detail a variable's domain, or the automaton that accepts
   */
  Residual(
      Kind kind,
      Residual[] parts,
      long[] factors,
      long constant,
      long low,
      long high,
      @Nullable Object detail) {
    this.kind = kind;
    this.parts = parts;
    this.factors = factors;
    this.constant = constant;
    this.low = low;
    this.high = high;
    this.detail = detail;
    long mixed = mix(mix(kind.ordinal() + 1L, constant), high);
    mixed = mix(mixed, detail instanceof Dfa dfa ? dfa.fingerprint() : Objects.hashCode(detail));
    int earliest = kind == Kind.VARIABLE ? (int) constant : -1;
    boolean element = kind == Kind.ELEMENT;
    for (int i = 0; i < parts.length; i++) {
      element |= parts[i].hasElement;
      mixed = mix(mixed, factors.length == 0 ? parts[i].hash : parts[i].hash + factors[i]);
      earliest = Math.max(earliest, parts[i].next);
    }
    hash = mixed;
    next = kind == Kind.ELEMENT ? parts[0].next : earliest;
    hasElement = element;
  }

  boolean isConstant() {
    return kind == Kind.CONSTANT;
  }

  Domain domain() {
    return (Domain) Objects.requireNonNull(detail);
  }

  Dfa dfa() {
    return (Dfa) Objects.requireNonNull(detail);
  }

  /** The variable that {@link #next} names. */
  Residual nextVariable() {
    Residual part = this;
    while (part.kind != Kind.VARIABLE) {
      int i = 0;
      while (part.parts[i].next != next) {
        i++;
      }
      part = part.parts[i];
    }
    return part;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Parts are unique already.
  public boolean equals(Object other) {
    if (!(other instanceof Residual that)
        || hash != that.hash
        || kind != that.kind
        || constant != that.constant
        || parts.length != that.parts.length) {
      return false;
    }
    for (int i = 0; i < parts.length; i++) {
      if (parts[i] != that.parts[i]) {
        return false;
      }
    }
    return Arrays.equals(factors, that.factors) && Objects.equals(detail, that.detail);
  }

  @Override
  public int hashCode() {
    return Long.hashCode(hash);
  }

  private static long mix(long hash, long value) {
    long mixed = (hash * 31 + value) * 0x9E3779B97F4A7C15L;
    return mixed ^ mixed >>> 29;
  }
}
