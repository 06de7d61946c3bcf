package io.jqwiktarget.engine.internal.value;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** The canonical order, at any depth and without repeating work on shared parts. */
final class ValueOrder {
  private static final int MAX_RECURSION = 100;

  /** Whether only zero or not matters, which spares opaque objects the search for an order. */
  private final boolean equalityOnly;

  private @Nullable IdentityHashMap<Composite, Composite> equalPairs;

  private ValueOrder(boolean equalityOnly) {
    this.equalityOnly = equalityOnly;
  }

  static int compare(Object left, Object right, boolean equalityOnly) {
    return new ValueOrder(equalityOnly).recurse(left, right, 0);
  }

  private int recurse(Object left, Object right, int depth) {
    if (!(left instanceof Composite one && right instanceof Composite other)) {
      return atoms(left, right);
    }
    if (depth == MAX_RECURSION) {
      return iterate(one, other);
    }
    int order = heads(one, other);
    if (order != 0 || isKnownEqual(one, other)) {
      return order;
    }
    for (int i = 0; order == 0 && i < Math.min(one.size(), other.size()); i++) {
      order = recurse(one.get(i), other.get(i), depth + 1);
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
      Object other = top.right.get(top.next++);
      if (one instanceof Composite first && other instanceof Composite second) {
        order = heads(first, second);
        if (!isKnownEqual(first, second)) {
          pending.push(new Pair(first, second));
        }
      } else {
        order = atoms(one, other);
      }
    }
    return order;
  }

  /** A pair that is met again was equal, or the comparison would have ended there. */
  private boolean isKnownEqual(Composite left, Composite right) {
    if (left == right || !(left.isShared() || right.isShared())) {
      return left == right;
    }
    if (equalPairs == null) {
      equalPairs = new IdentityHashMap<>();
    }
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
  }
}
