package io.jqwiktarget.engine.internal.symbolic;

import io.jqwiktarget.engine.internal.model.derive.LinkMarker;
import io.jqwiktarget.engine.internal.symbolic.Sym.Bag;
import io.jqwiktarget.engine.internal.symbolic.Sym.Data;
import io.jqwiktarget.engine.internal.symbolic.Sym.Maybe;
import io.jqwiktarget.engine.internal.symbolic.Sym.Member;
import io.jqwiktarget.engine.internal.symbolic.Sym.Scalar;
import io.jqwiktarget.engine.internal.symbolic.Sym.Special;
import io.jqwiktarget.engine.internal.symbolic.Sym.Variant;
import io.jqwiktarget.engine.internal.term.IntegerTerms;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.value.Node;
import io.jqwiktarget.engine.internal.value.Null;
import io.jqwiktarget.engine.internal.value.Seq;
import io.jqwiktarget.engine.spec.TargetException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes symbolic values from known ones, and from a choice between two. */
public final class Syms {
  static final Sym TRUE = new Scalar(Logic.TRUE);
  static final Sym FALSE = new Scalar(Logic.FALSE);

  private Syms() {}

  /** A snapshot or a literal. */
  public static Sym of(Object value) {
    if (value instanceof Long number) {
      return new Scalar(IntegerTerms.of(number));
    } else if (value instanceof Boolean truth) {
      return truth ? TRUE : FALSE;
    } else if (value instanceof BigInteger number) {
      return new Scalar(IntegerTerms.of(number));
    }
    List<Sym> parts = new ArrayList<>();
    if (value instanceof Node node) {
      if (node.isEndless()) {
        throw new TargetException(
            "A refinement of a generated value names a %s that is cyclic. Only @Returns can speak of one."
                .formatted(node.constructor().name()));
      }
      for (int i = 0; i < node.constructor().fields().size(); i++) {
        boolean isLink = node.constructor().fields().get(i).isLink();
        parts.add(
            isLink ? Data.of(LinkMarker.TYPE.constructors().get(0), List.of()) : of(node.field(i)));
      }
      return Data.of(node.constructor(), parts);
    } else if (value instanceof Seq seq) {
      for (int i = 0; i < seq.size(); i++) {
        parts.add(of(seq.get(i)));
      }
      return SymbolicSequence.of(parts, false);
    } else if (value instanceof String text) {
      text.chars().forEach(c -> parts.add(of((long) c)));
      return SymbolicSequence.of(parts, false);
    }
    return value == Null.NULL ? Sym.NULL : Special.OPAQUE;
  }

  /** The {@code Long} or {@code Boolean} that a value is known to be. */
  static @Nullable Object known(Sym value) {
    if (!(value instanceof Scalar scalar) || !scalar.term().isConstant()) {
      return null;
    }
    Term term = scalar.term();
    return term.isFormula() ? (Object) (term == Logic.TRUE) : (Object) term.constant();
  }

  static Term isNull(Sym value) {
    return value instanceof Maybe maybe ? maybe.isNull() : Logic.FALSE;
  }

  /** The value, where it is not null. */
  static Sym present(Sym value) {
    return value instanceof Maybe maybe ? maybe.value() : value;
  }

  /** The members of a sequence or set that is not null, nothing or unknown. */
  static Bag asBag(Sym collection) {
    if (collection instanceof SymbolicSequence items) {
      Sym.Hidden rest = items.rest();
      List<Sym.HiddenSet> hidden =
          rest == null ? List.of() : List.of(new Sym.HiddenSet(rest, null));
      return new Bag(items.members(), items.isDistinct(), hidden);
    }
    return collection instanceof Sym.Hidden hidden
        ? new Bag(List.of(), false, List.of(new Sym.HiddenSet(hidden, null)))
        : (Bag) collection;
  }

  /** One value where a condition holds, and another elsewhere. */
  public static Sym choose(Term condition, Sym a, Sym b) {
    if (condition == Logic.TRUE || a == b || b == Special.NOTHING) {
      return a;
    } else if (condition == Logic.FALSE || a == Special.NOTHING) {
      return b;
    } else if (a instanceof Scalar x && b instanceof Scalar y) {
      return new Scalar(Logic.choose(condition, x.term(), y.term()));
    } else if (isOpen(a) || isOpen(b)) {
      return Special.UNKNOWN;
    } else if (a instanceof Maybe || b instanceof Maybe) {
      Term isNull = Logic.choose(condition, isNull(a), isNull(b));
      return new Maybe(isNull, choose(condition, present(a), present(b)));
    } else if (a instanceof Data x && b instanceof Data y) {
      return chooseData(condition, x, y);
    }
    List<Member> members = new ArrayList<>();
    if (a instanceof SymbolicSequence x && b instanceof SymbolicSequence y) {
      for (int i = 0; i < Math.max(x.size(), y.size()); i++) {
        Term has = Logic.choose(condition, x.has(i), y.has(i));
        members.add(new Member(has, choose(condition, x.item(i), y.item(i))));
      }
      return new SymbolicSequence(members, x.isDistinct() && y.isDistinct(), null);
    }
    Bag x = (Bag) a;
    Bag y = (Bag) b;
    Term otherwise = Logic.not(condition);
    x.members().forEach(m -> members.add(new Member(Logic.and(condition, m.guard()), m.value())));
    y.members().forEach(m -> members.add(new Member(Logic.and(otherwise, m.guard()), m.value())));
    return new Bag(members, x.distinct() && y.distinct(), List.of());
  }

  /** Whether the value itself, its parts aside, is not all there. */
  static boolean isOpen(Sym value) {
    return value == Special.UNKNOWN
        || value instanceof Sym.Hidden
        || (value instanceof SymbolicSequence items && items.rest() != null)
        || (value instanceof Bag bag && !bag.hidden().isEmpty());
  }

  static @Nullable Variant variant(Data data, int constructor) {
    for (int v = 0; v < data.variants().size(); v++) {
      Variant variant = data.variants().get(v);
      if (variant.constructor().index() == constructor) {
        return variant;
      }
    }
    return null;
  }

  private static Sym chooseData(Term condition, Data a, Data b) {
    List<Variant> variants = new ArrayList<>();
    for (Variant x : a.variants()) {
      Variant y = variant(b, x.constructor().index());
      List<Sym> fields = new ArrayList<>(x.fields());
      for (int i = 0; y != null && i < fields.size(); i++) {
        fields.set(i, choose(condition, fields.get(i), y.fields().get(i)));
      }
      Term guard = Logic.choose(condition, x.guard(), y == null ? Logic.FALSE : y.guard());
      variants.add(new Variant(guard, x.constructor(), fields));
    }
    for (Variant y : b.variants()) {
      if (variant(a, y.constructor().index()) == null) {
        Term guard = Logic.and(Logic.not(condition), y.guard());
        variants.add(new Variant(guard, y.constructor(), y.fields()));
      }
    }
    return new Data(variants);
  }
}
