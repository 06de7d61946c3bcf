package io.jqwiktarget.engine.internal.symbolic;

import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.symbolic.Sym.Bag;
import io.jqwiktarget.engine.internal.symbolic.Sym.Member;
import io.jqwiktarget.engine.internal.symbolic.Sym.Special;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The operands of one operation, as values with unknown parts. Reading one that may be null makes
 * the result undefined where it is.
 *
 * <p>The shape table evaluates on values that are only partly unfolded. A collection that is not
 * all there reads as empty, and the result then counts as unknown, so no operation has to know of
 * that.
 */
public final class SymbolicOperands {
  private final PartialReads access;
  private final Equality equality;
  private final List<Sym> values;

  /** What stands for the result, once a collection has turned out not to be all there. */
  private @Nullable Sym substitute;

  private SymbolicOperands(PartialReads access, Span span, List<Sym> values) {
    this.access = access;
    this.equality = new Equality(access, span);
    this.values = values;
  }

  static Sym apply(SymbolicMeaning meaning, PartialReads access, Span span, List<Sym> values) {
    SymbolicOperands operands = new SymbolicOperands(access, span, values);
    Sym result = meaning.symbolic(operands);
    return operands.substitute == null ? result : operands.substitute;
  }

  public int count() {
    return values.size();
  }

  /** An operand as it is, which may be null. */
  public Sym get(int operand) {
    return values.get(operand);
  }

  private Sym present(int operand) {
    return access.present(values.get(operand));
  }

  public Term number(int operand) {
    return access.number(values.get(operand));
  }

  public Term truth(int operand) {
    return access.truth(values.get(operand));
  }

  /** The number that a member is. It has to be one only where its guard holds. */
  public Term number(Member member) {
    Term outer = access.suspend();
    Term number = access.number(member.value());
    access.resume(outer, member.guard());
    return number;
  }

  /** The elements of a collection, each there where its guard holds. A set has each just once. */
  public List<Member> members(int operand) {
    Bag bag = bag(operand);
    return present(operand) instanceof Bag ? equality.withoutRepeats(bag) : bag.members();
  }

  /** The candidates for a collection's elements, which costs less as they may repeat. */
  public Bag bag(int operand) {
    Sym collection = access.spelledOut(present(operand));
    if (collection instanceof Special || Syms.isOpen(collection)) {
      substitute =
          collection == Special.NOTHING || substitute == Special.NOTHING
              ? Special.NOTHING
              : Special.UNKNOWN;
      return Bag.EMPTY;
    }
    return Syms.asBag(collection);
  }

  /**
   * For a test of a string that is not all there: a result that is unknown, but false where the
   * length rules it out. Null if the string is all there.
   *
   * @param lengths those at which the test may hold, given the characters that there may be
   */
  public @Nullable Sym ifOpen(int operand, UnaryOperator<Domain> lengths) {
    Sym text = present(operand);
    if (!Syms.isOpen(text)) {
      return null;
    }
    Sym rest = text instanceof SymbolicSequence items ? items.rest() : text;
    Domain possible =
        lengths.apply(
            rest instanceof Sym.Hidden hidden && hidden.path().isEmpty()
                ? hidden.hole().site().inner().window()
                : Domain.range(0, Character.MAX_VALUE));
    boolean isAny = possible.equals(Domain.range(0, Long.MAX_VALUE));
    Term fits = isAny ? Logic.TRUE : Logic.member(access.length(text), possible);
    return new Sym.Scalar(Logic.and(fits, access.unknownTruth()));
  }

  /** The sum of a sequence that a table can follow through its holes. Null for anything else. */
  public @Nullable Term sumThroughHoles(int operand) {
    return PartialReads.exactRest(present(operand)) == null
        ? null
        : access.sum(values.get(operand));
  }

  /** The members of two sets together. It keeps those that are not unfolded yet. */
  public Sym union(int first, int second) {
    Sym left = present(first);
    Sym right = present(second);
    if (left instanceof Bag a && right instanceof Bag b) {
      return new Bag(concat(a.members(), b.members()), false, concat(a.hidden(), b.hidden()));
    }
    return left == Special.NOTHING || right == Special.NOTHING ? Special.NOTHING : Special.UNKNOWN;
  }

  /** A field of a value whose type has one constructor, such as a map's entry. */
  public Sym field(Sym value, int position) {
    return access.select(value, List.of(position));
  }

  /** Equality by structure. */
  public Term equal(Sym a, Sym b) {
    return equality.equal(a, b);
  }

  public Term isAmong(Sym value, List<Member> members) {
    return equality.member(value, members);
  }

  public Term isSubset(Bag a, Bag b) {
    return equality.subset(a, b);
  }

  /** Makes the result undefined where a condition fails. */
  public void require(Term condition) {
    if (substitute == null) {
      access.require(condition);
    }
  }

  private static <T> List<T> concat(List<T> a, List<T> b) {
    if (a.isEmpty() || b.isEmpty()) {
      return a.isEmpty() ? b : a;
    }
    List<T> both = new ArrayList<>(a);
    both.addAll(b);
    return both;
  }
}
