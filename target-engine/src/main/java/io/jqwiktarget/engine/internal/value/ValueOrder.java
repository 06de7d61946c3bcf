package io.jqwiktarget.engine.internal.value;

import io.jqwiktarget.engine.internal.model.Types;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The canonical order, at any depth and without repeating work on shared parts. */
final class ValueOrder {
  private static final int MAX_RECURSION = 100;

  /** What a comparison is for. Only an order needs more than zero or not. */
  enum Question {
    ORDER,
    EQUALITY,
    /** Follows links, and takes no account of identity. */
    CONTENT
  }

  private final Question question;
  private final boolean equalityOnly;

  /** For a shared part, the last one that it was compared with. */
  private @Nullable IdentityHashMap<Composite, Composite> equalPairs;

  /** Cycles of unlike lengths meet in many pairs, of which none may be forgotten. */
  private @Nullable Set<Pair> cyclicPairs;

  private ValueOrder(Question question) {
    this.question = question;
    this.equalityOnly = question != Question.ORDER;
  }

  static int compare(Object left, Object right, Question question) {
    return new ValueOrder(question).recurse(left, right, 0);
  }

  private int recurse(Object left, Object right, int depth) {
    if (!(left instanceof Composite one && right instanceof Composite other)) {
      return atoms(left, right);
    }
    if (goesByIdentity(one, other)) {
      return identities(one, other);
    }
    if (depth == MAX_RECURSION) {
      return iterate(one, other);
    }
    int order = heads(one, other);
    if (order != 0 || isKnownEqual(one, other)) {
      return order;
    }
    for (int i = 0; order == 0 && i < Math.min(one.size(), other.size()); i++) {
      order = skips(one, i) ? 0 : recurse(one.get(i), other.get(i), depth + 1);
    }
    return order != 0 ? order : Integer.compare(one.size(), other.size());
  }

  private int iterate(Composite left, Composite right) {
    Deque<Pair> pending = new ArrayDeque<>();
    pending.push(new Pair(left, right));
    int order = heads(left, right);
    while (order == 0 && !pending.isEmpty()) {
      Pair top = pending.element();
      if (top.next == Math.min(top.left.size(), top.right.size())) {
        pending.pop();
        order = Integer.compare(top.left.size(), top.right.size());
        continue;
      }
      Object one = top.left.get(top.next);
      Object other = top.right.get(top.next);
      if (skips(top.left, top.next++)) {
        continue;
      }
      if (!(one instanceof Composite first && other instanceof Composite second)) {
        order = atoms(one, other);
      } else if (goesByIdentity(first, second)) {
        order = identities(first, second);
      } else {
        order = heads(first, second);
        if (!isKnownEqual(first, second)) {
          pending.push(new Pair(first, second));
        }
      }
    }
    return order;
  }

  private boolean skips(Composite value, int index) {
    return question != Question.CONTENT && value instanceof Node node && node.isLink(index);
  }

  /** As {@link Values#equal} says. While a snapshot is being taken, no part has one yet. */
  private boolean goesByIdentity(Composite left, Composite right) {
    if (question == Question.CONTENT
        || !(left instanceof Node one && right instanceof Node other)) {
      return false;
    }
    if (one.isLinked || other.isLinked || one.constructor().hasIdentity()) {
      return one.origin() != null && other.origin() != null;
    }
    return (one.isEndless || other.isEndless)
        && one.cyclic == other.cyclic
        && !Types.isJdk(one.constructor().owner());
  }

  private static int identities(Composite left, Composite right) {
    if (left.origin() == right.origin()) {
      return 0;
    }
    int order = Boolean.compare(left.isEndless, right.isEndless);
    if (order == 0) {
      order =
          Integer.compare(
              System.identityHashCode(left.origin()), System.identityHashCode(right.origin()));
    }
    return order != 0 ? order : 1;
  }

  /** A pair that is met again was equal so far, or the comparison would have ended there. */
  private boolean isKnownEqual(Composite left, Composite right) {
    if (left == right || !(left.isShared() || right.isShared())) {
      return left == right;
    }
    if (left.isEndless || left.cyclic != null) {
      cyclicPairs = cyclicPairs == null ? new HashSet<>() : cyclicPairs;
      return !cyclicPairs.add(new Pair(left, right));
    }
    equalPairs = equalPairs == null ? new IdentityHashMap<>() : equalPairs;
    return equalPairs.put(left, right) == right;
  }

  private int heads(Composite left, Composite right) {
    if (left instanceof Node one && right instanceof Node other) {
      if (one.constructor().sameAs(other.constructor())) {
        return 0;
      }
      int order = Integer.compare(one.constructor().index(), other.constructor().index());
      return order != 0 ? order : one.constructor().name().compareTo(other.constructor().name());
    }
    if (equalityOnly && left.size() != right.size()) {
      return 1;
    }
    return Integer.compare(rank(left), rank(right));
  }

  private int atoms(Object left, Object right) {
    if (left instanceof Long one && right instanceof Long other) {
      return Long.compare(one, other);
    }
    int order = Integer.compare(rank(left), rank(right));
    if (order != 0 || left == right) {
      return order;
    }
    if (Values.isNumber(left)) {
      return Values.big(left).compareTo(Values.big(right));
    } else if (left instanceof Boolean one && right instanceof Boolean other) {
      return Boolean.compare(one, other);
    } else if (left instanceof ValueSet one && right instanceof ValueSet other) {
      if (equalityOnly) {
        return one.size() == other.size() && one.isSubsetOf(other) ? 0 : 1;
      }
      return recurse(one.ascending(), other.ascending(), 0);
    }
    if (left.equals(right)) {
      return 0;
    }
    return equalityOnly ? 1 : opaque(left, right);
  }

  /** Any order will do in which equal objects stand together. */
  private static int opaque(Object left, Object right) {
    int order = Integer.compare(left.hashCode(), right.hashCode());
    if (order == 0) {
      order = String.valueOf(left).compareTo(String.valueOf(right));
    }
    if (order == 0) {
      order = System.identityHashCode(left) < System.identityHashCode(right) ? -1 : 1;
    }
    return order;
  }

  private static int rank(Object value) {
    if (value == Null.NULL) {
      return 0;
    } else if (value instanceof Long || value instanceof BigInteger) {
      return 1;
    } else if (value instanceof Boolean) {
      return 2;
    } else if (value instanceof Composite) {
      return value instanceof Node ? 3 : 4;
    }
    return value instanceof ValueSet ? 5 : 6;
  }

  private static final class Pair {
    private final Composite left;
    private final Composite right;
    private int next;

    Pair(Composite left, Composite right) {
      this.left = left;
      this.right = right;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Pair that && left == that.left && right == that.right;
    }

    @Override
    public int hashCode() {
      return 31 * System.identityHashCode(left) + System.identityHashCode(right);
    }
  }
}
