package io.jqwiktarget.engine.internal.graph.watch;

import io.jqwiktarget.engine.internal.graph.candidate.CandidateNumbers;
import io.jqwiktarget.engine.internal.graph.candidate.Difference;
import io.jqwiktarget.engine.internal.graph.candidate.Rejection;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * Lets an {@code int} or a {@code long} of a rule stand for a number that is not chosen yet. Such a
 * token is a value from a small reserved range, so it passes through locals, arguments and results
 * untouched. Rewritten code looks at it only through hooks, and exchanges it for a value before it
 * stores it or hands it to the JDK. A true number that falls in the range ends the watching.
 */
public final class NumberTokens {
  private static final int CAPACITY = 1 << 13;
  private static final int FIRST = 0x8ACE4000;

  /** A number, or else what {@code Long.compare} gives for it and another. */
  private record Meaning(Difference number, @Nullable Difference comparedWith) {}

  private final RuleWatcher watcher;
  private final List<Meaning> meanings = new ArrayList<>();
  private final List<Object> arrays = new ArrayList<>();

  NumberTokens(RuleWatcher watcher) {
    this.watcher = watcher;
  }

  public static boolean isToken(int number) {
    return (number & -CAPACITY) == FIRST;
  }

  public static boolean isToken(long number) {
    return (number & -CAPACITY) == FIRST;
  }

  /** Chooses its value. */
  public long valueOf(long token) {
    Meaning meaning = meaning(token);
    Difference other = meaning.comparedWith();
    if (other == null) {
      return plain(choose(meaning.number()));
    }
    return !isAtMost(meaning.number(), other) ? 1 : isAtMost(other, meaning.number()) ? 0 : -1;
  }

  public long plain(long number) {
    if (isToken(number)) {
      throw watcher.giveUp("it meets the number " + number + ", which the search keeps for itself");
    }
    return number;
  }

  /** A sum or a difference, which stays unknown if it has a simple form and cannot overflow. */
  public long sum(long a, long b, boolean subtracts, boolean ofInts) {
    Difference left = number(a);
    Difference right = number(b);
    Difference sum = subtracts ? left.subtract(right) : left.add(right);
    if (sum != null && (!ofInts || numbers().isWithin(sum, Integer.MIN_VALUE, Integer.MAX_VALUE))) {
      return of(sum);
    }
    long exact = subtracts ? choose(left) - choose(right) : choose(left) + choose(right);
    return plain(ofInts ? (int) exact : exact);
  }

  /** Chooses nothing yet, as most comparisons are then tested in a way that has two outcomes. */
  public int comparison(long a, long b) {
    Meaning meaning = new Meaning(number(a), number(b));
    return meanings.size() < CAPACITY ? token(meaning) : Long.compare(known(a), known(b));
  }

  /** As {@link RuleHooks#order}. */
  public int order(int a, int b, int jump) {
    Difference other = b == 0 ? meaning(a).comparedWith() : null;
    Difference left = other == null ? number(a) : meaning(a).number();
    Difference right = other == null ? number(b) : other;
    return switch (jump) {
      case Opcodes.IFLT, Opcodes.IFGE -> isAtMost(right, left) ? 0 : -1;
      case Opcodes.IFGT, Opcodes.IFLE -> isAtMost(left, right) ? 0 : 1;
      default -> isAtMost(left, right) && isAtMost(right, left) ? 0 : 1;
    };
  }

  public boolean holdsTokens(Object array) {
    return (array instanceof int[] || array instanceof long[]) && arrays.contains(array);
  }

  /** Puts values in place of the tokens in an array. */
  public void release(@Nullable Object array) {
    if (array != null && holdsTokens(array)) {
      for (int i = 0; i < Array.getLength(array); i++) {
        store(array, i, known(Array.getLong(array, i)));
      }
      arrays.remove(array);
    }
  }

  /** Tokens last for one call of a rule. */
  void clear() {
    meanings.clear();
    arrays.clear();
  }

  /** A token, or the value where that is known or must be chosen. */
  long of(Difference number) {
    return numbers().isOpen(number) && meanings.size() < CAPACITY
        ? token(new Meaning(number, null))
        : plain(choose(number));
  }

  /** An {@code int[]} or a {@code long[]} whose elements stay unknown. */
  Object array(Class<?> elementType, List<Difference> elements) {
    Object array = Array.newInstance(elementType, elements.size());
    for (int i = 0; i < elements.size(); i++) {
      store(array, i, of(elements.get(i)));
    }
    arrays.add(array);
    return array;
  }

  private static void store(Object array, int index, long number) {
    if (array instanceof int[] ints) {
      ints[index] = (int) number;
    } else {
      ((long[]) array)[index] = number;
    }
  }

  private int token(Meaning meaning) {
    meanings.add(meaning);
    return FIRST + meanings.size() - 1;
  }

  private Meaning meaning(long token) {
    watcher.requireOwnThread();
    return meanings.get((int) token - FIRST);
  }

  private long known(long number) {
    return isToken(number) ? valueOf(number) : number;
  }

  private Difference number(long number) {
    return isToken(number) && meaning(number).comparedWith() == null
        ? meaning(number).number()
        : Difference.of(known(number));
  }

  private long choose(Difference number) {
    try {
      return numbers().valueOf(number);
    } catch (Rejection e) {
      throw watcher.stop(e);
    }
  }

  private boolean isAtMost(Difference a, Difference b) {
    try {
      return numbers().isAtMost(a, b);
    } catch (Rejection e) {
      throw watcher.stop(e);
    }
  }

  private CandidateNumbers numbers() {
    return watcher.candidate().numbers();
  }
}
