package io.jqwiktarget.engine.internal.symbolic;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.typed.Measure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value whose scalars, and perhaps whose shape, depend on unknowns. */
public sealed interface Sym
    permits Sym.Scalar,
        Sym.Data,
        Sym.Maybe,
        Sym.Bag,
        Sym.Hidden,
        Sym.Applied,
        Sym.Special,
        SymbolicSequence {
  Sym NULL = new Maybe(Logic.TRUE, Special.NOTHING);

  /** The values without parts. */
  enum Special implements Sym {
    /** The result of something undefined, which therefore never matters. */
    NOTHING,
    /** Any value at all, and each time another: that two values are both this says nothing. */
    UNKNOWN,
    /** A function, or a value that a filler supplies. */
    OPAQUE
  }

  /** An integer term, or a formula for a boolean. */
  record Scalar(Term term) implements Sym {}

  /** One of some constructors. Exactly one guard holds. */
  final class Data implements Sym {
    private final List<Variant> variants;

    /** What measures gave for it. Another thread's entries are immutable, and are passed over. */
    CallCache.@Nullable Result results;

    public Data(List<Variant> variants) {
      this.variants = variants;
    }

    public List<Variant> variants() {
      return variants;
    }

    public static Data of(Constructor constructor, List<Sym> fields) {
      return new Data(List.of(new Variant(Logic.TRUE, constructor, fields)));
    }
  }

  /** A constructor that is chosen where its guard holds. */
  record Variant(Term guard, Constructor constructor, List<Sym> fields) {}

  /** Null where the formula holds, and the value elsewhere. */
  record Maybe(Term isNull, Sym value) implements Sym {}

  /**
   * A set, as candidates that may repeat.
   *
   * @param distinct whether those that are members are known to differ
   * @param hidden further members, inside holes
   */
  record Bag(List<Member> members, boolean distinct, List<HiddenSet> hidden) implements Sym {
    static final Bag EMPTY = new Bag(List.of(), true, List.of());
  }

  /** A value that is a member where its guard holds. */
  record Member(Term guard, Sym value) {}

  /** The set that a measure gives for a hole, or else the hole's elements. */
  record HiddenSet(Hidden subject, @Nullable Measure measure) {}

  /** A hole, or the part of one that a path of {@link Attribute} steps leads to. */
  record Hidden(Hole hole, List<Object> path) implements Sym {}

  /** A function, seen at one call. */
  record Applied(List<Sym> arguments, Sym result) implements Sym {}
}
