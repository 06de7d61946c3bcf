package io.jqwiktarget.engine.internal.walk;

import io.jqwiktarget.engine.internal.symbolic.Query;
import io.jqwiktarget.engine.internal.term.Dfa;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.term.IntegerTerms;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.term.Words;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/** A random query, with each of its constraints also written in plain Java. */
final class RandomConstraints {
  private static final int MAX_CANDIDATES = 3000;

  private record Amount(Term term, ToLongFunction<long[]> value) {}

  private record Rule(Term term, Predicate<long[]> holds) {}

  final Query query = new Query();

  private final Random random;
  private final List<Amount> variables = new ArrayList<>();
  private final List<Domain> domains = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();

  RandomConstraints(Random random) {
    this.random = random;
    long candidates = 1;
    for (int wanted = 2 + random.nextInt(6); variables.size() < wanted; ) {
      Domain domain = domain();
      candidates *= domain.size();
      if (candidates > MAX_CANDIDATES && !variables.isEmpty()) {
        break;
      }
      int index = variables.size();
      domains.add(domain);
      variables.add(new Amount(query.newVariable("x", domain), values -> values[index]));
    }
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      switch (random.nextInt(10)) {
        case 0 -> accumulate();
        case 1 -> variables.forEach(this::lookUpBy);
        case 2 -> rules.add(comparison(pick(variables), plus(pick(variables), constant())));
        case 3 -> rules.add(word());
        case 4 -> rules.add(comparison(weightedSum(), constant()));
        case 5 ->
            variables.forEach(one -> rules.add(not(equal(one, plus(pick(variables), constant())))));
        case 6 -> rules.add(pastLong(pick(variables), pick(variables)));
        case 7 -> rules.add(comparison(element(element(amount(1))), constant()));
        default -> rules.add(rule(2));
      }
    }
    rules.forEach(rule -> query.add(rule.term(), null));
  }

  /** Whether some variable has so many values that the walk goes shell by shell. */
  boolean isWide() {
    return domains.stream().anyMatch(domain -> domain.size() > 64);
  }

  /** By brute force, with each variable going 0, 1, -1, 2 and the last one fastest. */
  List<String> solutions() {
    List<String> found = new ArrayList<>();
    extend(new long[domains.size()], 0, found);
    return found;
  }

  private void extend(long[] values, int at, List<String> found) {
    if (at < values.length) {
      Arrays.stream(domains.get(at).values())
          .boxed()
          .sorted(Comparator.comparingLong(value -> value > 0 ? 2 * value - 1 : -2 * value))
          .forEach(
              value -> {
                values[at] = value;
                extend(values, at + 1, found);
              });
    } else if (rules.stream().allMatch(rule -> rule.holds().test(values))) {
      found.add(Arrays.toString(values));
    }
  }

  private Domain domain() {
    int min = random.nextInt(4) - 2;
    Domain small = Domain.range(min, min + random.nextInt(5));
    return switch (random.nextInt(16)) {
      case 0 -> Domain.range(-random.nextInt(40), 70);
      case 1 -> Domain.range(-3, 300);
      case 2 -> Domain.range(min, min + 63);
      case 3, 4 -> small.union(Domain.range(99, 100));
      case 5, 6 -> small.union(Domain.range(8, 9));
      default -> small;
    };
  }

  /** A clause for each prefix, as a measure with an accumulator gives. */
  private void accumulate() {
    int form = random.nextInt(4);
    Amount limit = constant(2 + random.nextInt(4));
    Amount state = constant(0);
    for (Amount next : variables) {
      state =
          switch (form) {
            case 0 -> apply(state, next, IntegerTerms::max, Math::max);
            case 1 -> remainder(plus(times(state, constant(3)), next), constant(7));
            case 2 -> plus(state, choose(equal(next, constant(1)), constant(1), constant(-1)));
            default -> plus(state, times(next, next));
          };
      rules.add(atMost(state, limit));
    }
    rules.add(comparison(remainder(state, constant(3)), constant(random.nextInt(2))));
  }

  private Amount weightedSum() {
    Amount sum = constant(0);
    long common = 1 + random.nextInt(3);
    for (Amount next : variables) {
      sum =
          plus(
              sum,
              times(
                  next, constant(next == variables.get(0) ? 5 : common * (random.nextInt(5) - 2))));
    }
    return sum;
  }

  /** That a product is at most 2, said in numbers that a diagram cannot hold. */
  private static Rule pastLong(Amount a, Amount b) {
    Term huge = IntegerTerms.of(BigInteger.TWO.pow(70));
    Amount product = times(a, b);
    return new Rule(
        Logic.lessOrEqual(
            IntegerTerms.multiply(product.term(), huge), IntegerTerms.add(huge, huge)),
        values -> product.value().applyAsLong(values) <= 2);
  }

  private void lookUpBy(Amount index) {
    if (random.nextBoolean()) {
      rules.add(comparison(element(index), random.nextBoolean() ? index : constant()));
    }
  }

  private Amount element(Amount index) {
    Amount found = variables.get(variables.size() - 1);
    for (int i = variables.size() - 2; i >= 0; i--) {
      found = choose(equal(index, constant(i)), variables.get(i), found);
    }
    return found;
  }

  private Rule word() {
    int[][] targets = new int[1 + random.nextInt(4)][5];
    long[] starts = {-50, 0, 1, 3, 80, 200};
    boolean[] accepting = new boolean[targets.length];
    Dfa.Builder dfa = new Dfa.Builder();
    for (int state = 0; state < targets.length; state++) {
      accepting[state] = random.nextInt(3) > 0;
      dfa.addState(accepting[state]);
      for (int range = 0; range < targets[state].length; range++) {
        targets[state][range] = random.nextInt(6) == 0 ? -1 : random.nextInt(targets.length);
        if (targets[state][range] >= 0) {
          dfa.addTransition(state, starts[range], starts[range + 1] - 1, targets[state][range]);
        }
      }
    }
    List<Amount> letters = new ArrayList<>(variables);
    if (random.nextInt(3) == 0) {
      letters.add(random.nextInt(letters.size()), amount(1));
    }
    return new Rule(
        Words.accepts(dfa.build(), letters.stream().map(Amount::term).toList()),
        values -> {
          int state = 0;
          for (int i = 0; i < letters.size() && state >= 0; i++) {
            long letter = letters.get(i).value().applyAsLong(values);
            int range = (int) Arrays.stream(starts).filter(start -> start <= letter).count() - 1;
            state = range < 0 || range == targets[state].length ? -1 : targets[state][range];
          }
          return state >= 0 && accepting[state];
        });
  }

  private Rule rule(int depth) {
    int form = random.nextInt(depth == 0 ? 3 : 8);
    if (form < 4) {
      return form == 3 ? word() : comparison(amount(depth), amount(depth));
    }
    Rule a = rule(depth - 1);
    Rule b = rule(depth - 1);
    return switch (form) {
      case 4 -> new Rule(Logic.and(a.term(), b.term()), a.holds().and(b.holds()));
      case 5 -> not(a);
      default -> new Rule(Logic.or(a.term(), b.term()), a.holds().or(b.holds()));
    };
  }

  private Amount amount(int depth) {
    if (depth == 0) {
      return random.nextInt(4) == 0 ? constant() : pick(variables);
    }
    Amount a = amount(random.nextInt(depth));
    Amount b = amount(random.nextInt(depth));
    return switch (random.nextInt(8)) {
      case 0 -> times(a, b);
      case 1 -> apply(a, b, IntegerTerms::divide, (x, y) -> y == 0 ? 0 : x / y);
      case 2 -> remainder(a, b);
      case 3 -> apply(a, b, IntegerTerms::subtract, (x, y) -> x - y);
      case 4 -> choose(rule(0), a, b);
      case 5 -> element(a);
      default -> plus(a, times(b, constant()));
    };
  }

  private Rule comparison(Amount a, Amount b) {
    Rule plain = random.nextBoolean() ? equal(a, b) : atMost(a, b);
    return random.nextBoolean() ? plain : not(plain);
  }

  private Amount constant() {
    return constant(random.nextInt(7) - 2);
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private static Amount constant(long number) {
    return new Amount(IntegerTerms.of(number), values -> number);
  }

  private static Amount plus(Amount a, Amount b) {
    return apply(a, b, IntegerTerms::add, Long::sum);
  }

  private static Amount times(Amount a, Amount b) {
    return apply(a, b, IntegerTerms::multiply, Math::multiplyExact);
  }

  private static Amount remainder(Amount a, Amount b) {
    return apply(a, b, IntegerTerms::remainder, (x, y) -> y == 0 ? 0 : x % y);
  }

  private static Amount apply(
      Amount a, Amount b, BinaryOperator<Term> symbolic, LongBinaryOperator plain) {
    return new Amount(
        symbolic.apply(a.term(), b.term()),
        values -> plain.applyAsLong(a.value().applyAsLong(values), b.value().applyAsLong(values)));
  }

  private static Amount choose(Rule condition, Amount a, Amount b) {
    return new Amount(
        IntegerTerms.choose(condition.term(), a.term(), b.term()),
        values -> (condition.holds().test(values) ? a : b).value().applyAsLong(values));
  }

  private static Rule equal(Amount a, Amount b) {
    return new Rule(
        Logic.equal(a.term(), b.term()),
        values -> a.value().applyAsLong(values) == b.value().applyAsLong(values));
  }

  private static Rule atMost(Amount a, Amount b) {
    return new Rule(
        Logic.lessOrEqual(a.term(), b.term()),
        values -> a.value().applyAsLong(values) <= b.value().applyAsLong(values));
  }

  private static Rule not(Rule rule) {
    return new Rule(Logic.not(rule.term()), rule.holds().negate());
  }
}
