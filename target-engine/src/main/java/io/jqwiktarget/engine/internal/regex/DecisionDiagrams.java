package io.jqwiktarget.engine.internal.regex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * Boolean formulas over numbered variables, as reduced ordered binary decision diagrams. A formula
 * is an int, and two that mean the same are the same int.
 */
final class DecisionDiagrams {
  static final int FALSE = 0;
  static final int TRUE = 1;

  /** Three numbers below the limit fit in one key. */
  private static final int BITS = 18;

  private static final int LIMIT = 1 << BITS;

  private final List<Integer> variables = new ArrayList<>(List.of(LIMIT, LIMIT));
  private final List<Integer> ifTrue = new ArrayList<>(List.of(FALSE, TRUE));
  private final List<Integer> ifFalse = new ArrayList<>(List.of(FALSE, TRUE));
  private final Map<Long, Integer> nodes = new HashMap<>();
  private final Map<Long, Integer> choices = new HashMap<>();

  int variable(int variable) {
    return node(variable, TRUE, FALSE);
  }

  int or(int a, int b) {
    return choose(a, TRUE, b);
  }

  int choose(int condition, int then, int otherwise) {
    if (condition == TRUE || then == otherwise) {
      return then;
    } else if (condition == FALSE) {
      return otherwise;
    }
    long key = key(condition, then, otherwise);
    int result = choices.getOrDefault(key, -1);
    if (result < 0) {
      int top =
          Math.min(
              variables.get(condition), Math.min(variables.get(then), variables.get(otherwise)));
      int high =
          choose(given(condition, top, true), given(then, top, true), given(otherwise, top, true));
      int low =
          choose(
              given(condition, top, false), given(then, top, false), given(otherwise, top, false));
      result = node(top, high, low);
      if (choices.size() == LIMIT) {
        choices.clear();
      }
      choices.put(key, result);
    }
    return result;
  }

  /**
   * Puts a formula in place of each variable.
   *
   * @param done the results so far of this very substitution
   */
  int substitute(int formula, IntUnaryOperator replacement, Map<Integer, Integer> done) {
    int result = formula <= TRUE ? formula : done.getOrDefault(formula, -1);
    if (result < 0) {
      result =
          choose(
              replacement.applyAsInt(variables.get(formula)),
              substitute(ifTrue.get(formula), replacement, done),
              substitute(ifFalse.get(formula), replacement, done));
      done.put(formula, result);
    }
    return result;
  }

  boolean evaluate(int formula, IntPredicate values) {
    int node = formula;
    while (node > TRUE) {
      node = values.test(variables.get(node)) ? ifTrue.get(node) : ifFalse.get(node);
    }
    return node == TRUE;
  }

  private int given(int formula, int variable, boolean value) {
    if (variables.get(formula) != variable) {
      return formula;
    }
    return value ? ifTrue.get(formula) : ifFalse.get(formula);
  }

  private int node(int variable, int high, int low) {
    if (high == low) {
      return high;
    }
    Integer known = nodes.putIfAbsent(key(variable, high, low), variables.size());
    int node = known == null ? variables.size() : known;
    if (node == LIMIT) {
      throw new AutomatonTooLarge();
    } else if (node == variables.size()) {
      variables.add(variable);
      ifTrue.add(high);
      ifFalse.add(low);
    }
    return node;
  }

  private static long key(long a, long b, long c) {
    // An odd factor keeps keys apart, and spreads their hash codes.
    return ((a << (2 * BITS)) | (b << BITS) | c) * 0x9E3779B97F4A7C15L;
  }
}
