package io.jqwiktarget.engine.internal.solver;

import com.microsoft.z3.Native;
import io.jqwiktarget.engine.internal.term.Acceptance;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.term.IntegerTerms;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.term.Term.Op;
import io.jqwiktarget.engine.internal.term.Terms;
import io.jqwiktarget.engine.internal.term.Var;
import io.jqwiktarget.engine.internal.term.Words;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** Turns terms into Z3's, and holds a native reference to each until it is rolled back. */
final class Z3Translator {
  /** A point to roll back to. */
  record Mark(int terms, int references) {}

  private static final long MAX_COUNT = 1 << 20;

  private final long context;
  private final long solver;
  private final Encoding encoding;
  private final OrderEncoding ladders = new OrderEncoding();
  private final IdentityHashMap<Term, Long> translated = new IdentityHashMap<>();
  private final IdentityHashMap<Term, Long> bits = new IdentityHashMap<>();
  private final List<Term> order = new ArrayList<>();
  private final List<Long> references = new ArrayList<>();
  private final long integers;
  private final long booleans;
  private final long zero;

  Z3Translator(long context, long solver, Encoding encoding) {
    this.context = context;
    this.solver = solver;
    this.encoding = encoding;
    integers = hold(Native.mkIntSort(context));
    booleans = hold(Native.mkBoolSort(context));
    zero = number(0);
  }

  Mark mark() {
    return new Mark(order.size(), references.size());
  }

  void rollBack(Mark mark) {
    while (order.size() > mark.terms()) {
      Term term = order.remove(order.size() - 1);
      translated.remove(term);
      bits.remove(term);
    }
    while (references.size() > mark.references()) {
      Native.decRef(context, references.remove(references.size() - 1));
    }
  }

  /** Also asserts the domain of each variable that it meets for the first time. */
  long translate(Term root) {
    if (!translated.containsKey(root)) {
      for (Term term : Terms.partsFirst(List.of(root), translated::containsKey)) {
        // Making one term may have made a later one already.
        if (!translated.containsKey(term)) {
          translated.put(term, make(term));
          order.add(term);
        }
      }
    }
    return known(root);
  }

  /** Has a term stand in for a variable that has not been met yet. */
  void substitute(Var variable, Term term) {
    long ast = translate(term);
    confine(ast, variable);
    translated.put(variable, ast);
    order.add(variable);
  }

  long hold(long ast) {
    Native.incRef(context, ast);
    references.add(ast);
    return ast;
  }

  long freshBoolean() {
    return hold(Native.mkFreshConst(context, "clause", booleans));
  }

  private long known(Term term) {
    return Objects.requireNonNull(translated.get(term));
  }

  private long make(Term term) {
    long[] parts = new long[term.arity()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = known(term.argument(i));
    }
    return switch (term.op()) {
      case CONSTANT -> number(term.constant());
      case BIG -> hold(Native.mkNumeral(context, term.numeral().toString(), integers));
      case VARIABLE -> variable((Var) term);
      case SUM -> sum(term, parts);
      case PRODUCT, QUOTIENT, REMAINDER -> nonlinear(term, parts[0], parts[1]);
      case IF -> choose(parts[0], parts[1], parts[2]);
      case TRUTH -> hold(term.constant() == 1 ? Native.mkTrue(context) : Native.mkFalse(context));
      case AT_MOST_ZERO, IS_ZERO -> comparison(term, parts[0]);
      case NOT -> hold(Native.mkNot(context, parts[0]));
      case AND -> hold(Native.mkAnd(context, parts.length, parts));
      case OR -> hold(Native.mkOr(context, parts.length, parts));
      case ACCEPTS -> translate(Words.unroll((Acceptance) term));
    };
  }

  private long variable(Var variable) {
    if (encoding == Encoding.PROPOSITIONAL && OrderEncoding.suits(variable)) {
      Native.solverAssert(context, solver, translate(ladders.isLadder(variable)));
      return translate(ladders.number(variable));
    }
    long name = Native.mkStringSymbol(context, variable.name() + "!" + variable.index());
    if (variable.domain().equals(Domain.BIT)) {
      // Z3 searches far better on a boolean than on an integer that has two values.
      long bit = hold(Native.mkConst(context, name, booleans));
      bits.put(variable, bit);
      return choose(bit, number(1), zero);
    }
    long ast = hold(Native.mkConst(context, name, integers));
    confine(ast, variable);
    return ast;
  }

  private void confine(long ast, Var variable) {
    Domain domain = variable.domain();
    if (variable.isBounded()) {
      long[] ranges = new long[domain.ranges()];
      for (int i = 0; i < ranges.length; i++) {
        long[] ends = {atMost(number(domain.from(i)), ast), atMost(ast, number(domain.to(i)))};
        ranges[i] = hold(Native.mkAnd(context, 2, ends));
      }
      long any = ranges.length == 1 ? ranges[0] : hold(Native.mkOr(context, ranges.length, ranges));
      Native.solverAssert(context, solver, any);
    }
  }

  private long comparison(Term term, long side) {
    Term left = term.argument(0);
    boolean shifted = left.op() == Op.SUM && left.arity() == 1;
    Long bit = bits.get(shifted ? left.argument(0) : left);
    if (bit != null) {
      // Folding has left only comparisons that tell 0 from 1.
      boolean holdsAtZero = term.op() == Op.IS_ZERO ? left.constant() == 0 : left.constant() <= 0;
      if (!shifted || Math.abs(left.coefficient(0)) == 1) {
        return holdsAtZero ? hold(Native.mkNot(context, bit)) : bit;
      }
    }
    if (encoding == Encoding.PROPOSITIONAL) {
      Term overRungs = ladders.compare(term);
      if (overRungs != null) {
        return translate(overRungs);
      } else if (isCount(left)) {
        return count(term.op(), left);
      }
    }
    return term.op() == Op.IS_ZERO ? equal(side, zero) : atMost(side, zero);
  }

  private static boolean isCount(Term sum) {
    for (int i = 0; i < sum.arity(); i++) {
      Term part = sum.argument(i);
      if (sum.op() != Op.SUM
          || part.op() != Op.IF
          || part.argument(1) != IntegerTerms.ONE
          || part.argument(2) != IntegerTerms.ZERO) {
        return false;
      }
    }
    return sum.op() == Op.SUM && -MAX_COUNT < sum.low() && sum.high() < MAX_COUNT;
  }

  private long count(Op comparison, Term sum) {
    long[] counted = new long[sum.arity()];
    int[] weights = new int[counted.length];
    for (int i = 0; i < counted.length; i++) {
      counted[i] = known(sum.argument(i).argument(0));
      weights[i] = (int) sum.coefficient(i);
    }
    int bound = (int) -sum.constant();
    return hold(
        comparison == Op.IS_ZERO
            ? Native.mkPbeq(context, counted.length, counted, weights, bound)
            : Native.mkPble(context, counted.length, counted, weights, bound));
  }

  private long sum(Term term, long[] parts) {
    long[] summands = new long[parts.length + (term.constant() == 0 ? 0 : 1)];
    for (int i = 0; i < parts.length; i++) {
      long factor = term.coefficient(i);
      summands[i] = factor == 1 ? parts[i] : times(number(factor), parts[i]);
    }
    if (term.constant() != 0) {
      summands[parts.length] = number(term.constant());
    }
    return hold(Native.mkAdd(context, summands.length, summands));
  }

  private long nonlinear(Term term, long a, long b) {
    if (encoding == Encoding.LINEAR && !term.argument(1).isNumeral()) {
      return anyInInterval(term);
    }
    if (term.op() == Op.PRODUCT) {
      return times(a, b);
    }
    // SMT-LIB keeps the remainder positive, and agrees with Java only on a dividend that is too.
    long positive = atMost(zero, a);
    long magnitude = choose(positive, a, negate(a));
    long part =
        hold(
            term.op() == Op.QUOTIENT
                ? Native.mkDiv(context, magnitude, b)
                : Native.mkMod(context, magnitude, b));
    return choose(equal(b, zero), zero, choose(positive, part, negate(part)));
  }

  private long anyInInterval(Term term) {
    long unknown = hold(Native.mkFreshConst(context, "nonlinear", integers));
    if (term.low() != Long.MIN_VALUE) {
      Native.solverAssert(context, solver, atMost(number(term.low()), unknown));
    }
    if (term.high() != Long.MAX_VALUE) {
      Native.solverAssert(context, solver, atMost(unknown, number(term.high())));
    }
    return unknown;
  }

  private long number(long value) {
    return hold(Native.mkInt64(context, value, integers));
  }

  private long times(long a, long b) {
    return hold(Native.mkMul(context, 2, new long[] {a, b}));
  }

  private long negate(long a) {
    return hold(Native.mkUnaryMinus(context, a));
  }

  private long atMost(long a, long b) {
    return hold(Native.mkLe(context, a, b));
  }

  private long equal(long a, long b) {
    return hold(Native.mkEq(context, a, b));
  }

  private long choose(long condition, long a, long b) {
    return hold(Native.mkIte(context, condition, a, b));
  }
}
