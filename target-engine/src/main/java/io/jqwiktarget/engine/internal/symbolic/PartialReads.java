package io.jqwiktarget.engine.internal.symbolic;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.symbolic.Sym.Data;
import io.jqwiktarget.engine.internal.symbolic.Sym.Hidden;
import io.jqwiktarget.engine.internal.symbolic.Sym.Maybe;
import io.jqwiktarget.engine.internal.symbolic.Sym.Scalar;
import io.jqwiktarget.engine.internal.symbolic.Sym.Special;
import io.jqwiktarget.engine.internal.symbolic.Sym.Variant;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.term.IntegerTerms;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.term.Var;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Operator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks into symbolic values, and keeps track of where all that was looked at is defined. */
final class PartialReads {
  private static final int MAX_CANDIDATES = 32;

  final Query query;

  /** Holds where everything evaluated since it was last reset is defined. */
  Term defined = Logic.TRUE;

  PartialReads(Query query) {
    this.query = query;
  }

  void require(Term condition) {
    defined = Logic.and(defined, condition);
  }

  /** Starts to gather the conditions of something that may not be evaluated. */
  Term suspend() {
    Term outer = defined;
    defined = Logic.TRUE;
    return outer;
  }

  /** Ends that, for something that is evaluated where the guard holds. */
  void resume(Term outer, Term guard) {
    defined = Logic.and(outer, Logic.implies(guard, defined));
  }

  Sym present(Sym value) {
    if (value instanceof Maybe maybe) {
      require(Logic.not(maybe.isNull()));
      return maybe.value();
    } else if (isExact(value)) {
      require(Logic.not(isNull(value)));
    }
    return value;
  }

  /**
   * A set with a guarded member for each number that its exact holes may hold, if those are few.
   */
  Sym spelledOut(Sym value) {
    if (!(value instanceof Sym.Bag bag) || bag.hidden().isEmpty()) {
      return value;
    }
    List<Sym.Member> members = new ArrayList<>(bag.members());
    for (Sym.HiddenSet hidden : bag.hidden()) {
      Domain candidates =
          isExact(hidden.subject()) && !holdsBooleans(hidden)
              ? SetSizeBound.candidates(hidden)
              : Domain.LONG;
      if (candidates.size() > MAX_CANDIDATES) {
        return value;
      }
      for (long number : candidates.values()) {
        members.add(new Sym.Member(has(hidden, number), Syms.of(number)));
      }
    }
    return new Sym.Bag(members, false, List.of());
  }

  private static boolean holdsBooleans(Sym.HiddenSet hidden) {
    return hidden.measure() == null
        && hidden.subject().path().isEmpty()
        && hidden.subject().hole().site().inner().type() instanceof ScalarType scalar
        && scalar.kind() == ScalarType.Kind.BOOLEAN;
  }

  /** Whether a collection of numbers has one as a member. */
  Term has(Sym collection, long number) {
    Sym present = present(collection);
    if (present instanceof Special) {
      return truth(present);
    }
    Sym.Bag bag = Syms.asBag(present);
    List<Term> ways = new ArrayList<>();
    for (Sym.Member member : bag.members()) {
      ways.add(Logic.and(member.guard(), Logic.equal(number(member.value()), number)));
    }
    bag.hidden().forEach(hidden -> ways.add(has(hidden, number)));
    return Logic.or(ways);
  }

  private Term has(Sym.HiddenSet hidden, long number) {
    Object question = hidden.measure() == null ? Attribute.ITSELF : hidden.measure();
    return ask(hidden.subject(), question, List.of(number), Attribute.Answer.HAS);
  }

  Term number(Sym value) {
    return term(value, false);
  }

  Term truth(Sym value) {
    return term(value, true);
  }

  Term term(Sym value, boolean formula) {
    Sym present = present(value);
    if (present instanceof Scalar scalar) {
      return scalar.term();
    }
    return asScalar(present, formula);
  }

  /** The scalar in a hole, where it is not null. Reading it requires nothing. */
  Term asScalar(Sym hidden, boolean formula) {
    return ask(hidden, Attribute.ITSELF, List.of(), formula);
  }

  /** The answer to a question about a value that is hidden, unknown or nothing. */
  Term ask(Sym subject, Object question, List<Object> arguments, boolean formula) {
    return ask(
        subject, question, arguments, formula ? Attribute.Answer.TRUTH : Attribute.Answer.NUMBER);
  }

  Term ask(Sym subject, Object question, List<Object> arguments, Attribute.Answer wanted) {
    boolean formula = wanted != Attribute.Answer.NUMBER;
    if (subject == Special.NOTHING) {
      return formula ? Logic.FALSE : IntegerTerms.ZERO;
    }
    Domain domain =
        formula
            ? Domain.BIT
            : question == Operator.LENGTH ? Domain.range(0, Integer.MAX_VALUE) : null;
    Var answer;
    if (subject instanceof Hidden hidden
        && (!hidden.hole().isFull() || (question == Operator.LENGTH && hidden.path().isEmpty()))) {
      answer =
          hidden
              .hole()
              .attributes
              .computeIfAbsent(
                  new Attribute(hidden.path(), question, arguments, wanted),
                  key ->
                      query.newVariable(
                          (question instanceof Expr ? "a test" : question)
                              + " of "
                              + hidden.hole().site(),
                          domain));
    } else {
      answer = query.newUnknown(domain);
    }
    return formula ? Logic.equal(answer, 1) : answer;
  }

  /**
   * Requires that a question has an answer, where the subject is in a hole that can be asked so.
   */
  void requireAnswer(Sym subject, Object question, List<Object> arguments) {
    if (isExact(subject)) {
      require(ask(subject, question, arguments, Attribute.Answer.IS_DEFINED));
    }
  }

  static boolean isExact(Sym value) {
    return value instanceof Hidden hidden && hidden.hole().exact;
  }

  /** The elements of a sequence that are in an exact hole, or null if none are. */
  static @Nullable Sym exactRest(Sym sequence) {
    Sym rest = sequence instanceof SymbolicSequence items ? items.rest() : sequence;
    return rest != null && isExact(rest) ? rest : null;
  }

  /** The sum of a sequence of which every element is there or in an exact hole. */
  Term sum(Sym value) {
    Sym present = present(value);
    if (!(present instanceof SymbolicSequence items)) {
      requireAnswer(present, Attribute.SUM, List.of());
      return ask(present, Attribute.SUM, List.of(), false);
    }
    Term total = items.rest() == null ? IntegerTerms.ZERO : sum(items.rest());
    for (Sym.Member member : items.members()) {
      total = IntegerTerms.add(total, number(member.value()));
    }
    return total;
  }

  Term unknownTruth() {
    return truth(Special.UNKNOWN);
  }

  Term isNull(Sym value) {
    if (value instanceof Hidden hidden
        && hidden.path().isEmpty()
        && !hidden.hole().site().isNullable()) {
      return Logic.FALSE;
    }
    return value instanceof Hidden || value == Special.UNKNOWN
        ? ask(value, Operator.IS_NULL, List.of(), true)
        : Syms.isNull(value);
  }

  Term is(Sym value, Constructor constructor) {
    if (value instanceof Maybe maybe) {
      return Logic.and(Logic.not(maybe.isNull()), is(maybe.value(), constructor));
    }
    if (value instanceof Data data) {
      Variant variant = Syms.variant(data, constructor.index());
      return variant == null ? Logic.FALSE : variant.guard();
    }
    return ask(value, constructor, List.of(), true);
  }

  Sym select(Sym value, List<?> positions) {
    Sym present = present(value);
    if (!(present instanceof Data data)) {
      return step(present, positions);
    }
    Sym field = Special.NOTHING;
    for (int v = 0; v < data.variants().size(); v++) {
      Variant variant = data.variants().get(v);
      int position = (Integer) positions.get(variant.constructor().index());
      if (position < 0) {
        require(Logic.not(variant.guard()));
      } else {
        field = Syms.choose(variant.guard(), variant.fields().get(position), field);
      }
    }
    return field;
  }

  Term isEmpty(Sym value) {
    Sym present = present(value);
    return present instanceof SymbolicSequence items
        ? Logic.not(items.has(0))
        : ask(present, Operator.IS_EMPTY, List.of(), true);
  }

  /** The head or the tail. */
  Sym split(Sym value, Operator part) {
    Sym present = present(value);
    if (!(present instanceof SymbolicSequence items)) {
      return step(present, part);
    }
    require(items.has(0));
    return part == Operator.HEAD ? items.item(0) : items.tail();
  }

  Term length(Sym value) {
    Sym present = present(value);
    if (!(present instanceof SymbolicSequence items)) {
      return ask(present, Operator.LENGTH, List.of(), false);
    }
    Hidden rest = items.rest();
    if (rest == null && (items.size() == 0 || items.has(items.size() - 1) == Logic.TRUE)) {
      return IntegerTerms.of(items.size());
    }
    List<Term> counts = new ArrayList<>();
    items.members().forEach(member -> counts.add(IntegerTerms.indicator(member.guard())));
    counts.add(rest == null ? IntegerTerms.ZERO : length(rest));
    return IntegerTerms.sum(counts);
  }

  private Sym step(Sym value, Object step) {
    if (!(value instanceof Hidden hidden)) {
      return value;
    }
    List<Object> path = new ArrayList<>(hidden.path());
    path.add(step);
    Sym part = new Hidden(hidden.hole(), path);
    requireAnswer(part, Attribute.ITSELF, List.of());
    return part;
  }
}
