package io.jqwiktarget.engine.internal.walk.diagram;

import io.jqwiktarget.engine.internal.term.Domain;
import java.nio.LongBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Residuals, and the diagrams that have been built for them. A formula's diagram has a state for
 * each residual that some values leave of it, less those from which no values finish.
 */
@SuppressWarnings("ReferenceEquality") // Equal residuals are one object.
final class DiagramStore {
  /** A formula with what each range of its next variable leaves, while those are being built. */
  private static final class Expansion {
    final Residual formula;
    final Residual variable;
    final LongArrayList ranges = new LongArrayList();
    final List<Residual> left = new ArrayList<>();
    int built;

    Expansion(Residual formula) {
      this.formula = formula;
      variable = formula.nextVariable();
    }
  }

  final Residuals residuals = new Residuals();

  private final Substitution substitution = new Substitution(residuals);
  private final Map<Domain, Domain> domains = new HashMap<>();
  private final Map<LongBuffer, long[]> rangeEnds = new HashMap<>();
  private final long capacity;
  private final LongSupplier ids;
  private long bytes;

  DiagramStore(long capacity, LongSupplier ids) {
    this.capacity = capacity;
    this.ids = ids;
    residuals.zero.diagram = Diagram.REJECT;
    residuals.one.diagram = Diagram.ACCEPT;
  }

  boolean isFull() {
    return bytes + residuals.bytes() > capacity;
  }

  /** Null if the store or the budget runs out. The states that were completed then stay. */
  @Nullable Diagram build(Residual formula, WorkBudget budget) {
    Deque<Expansion> open = new ArrayDeque<>();
    for (Residual wanted = formula; formula.diagram == null; ) {
      if (wanted.diagram == null) {
        if (isFull() || budget.isSpent()) {
          return null;
        }
        open.push(expand(wanted, budget));
      }
      Expansion top = open.element();
      if (top.built < top.left.size()) {
        wanted = top.left.get(top.built++);
      } else {
        wanted = open.pop().formula;
        wanted.diagram = join(top);
      }
    }
    return formula.diagram;
  }

  private Expansion expand(Residual formula, WorkBudget budget) {
    Expansion expansion = new Expansion(formula);
    Domain domain = expansion.variable.domain();
    for (int range = 0; range < domain.ranges(); range++) {
      for (long from = domain.from(range), sameUpTo;
          from <= domain.to(range);
          from = sameUpTo + 1) {
        Residual left = substitution.apply(formula, expansion.variable, from);
        budget.spend(substitution.work());
        sameUpTo = Math.min(substitution.sameUpTo(), domain.to(range));
        if (left != residuals.zero) {
          expansion.ranges.addAll(from, sameUpTo);
          expansion.left.add(left);
        }
      }
    }
    return expansion;
  }

  private Diagram join(Expansion expansion) {
    Domain.Builder values = new Domain.Builder();
    LongArrayList ends = new LongArrayList();
    List<Diagram> states = new ArrayList<>();
    Diagram previous = Diagram.REJECT;
    boolean alike = true;
    for (int i = 0; i < expansion.left.size(); i++) {
      Diagram state = Objects.requireNonNull(expansion.left.get(i).diagram);
      if (state == Diagram.REJECT) {
        continue;
      }
      long from = expansion.ranges.get(2 * i);
      long to = expansion.ranges.get(2 * i + 1);
      values.add(from, to);
      alike &= ends.isEmpty() || state == previous;
      if (ends.isEmpty() || ends.getLast() != from - 1) {
        ends.addAll(from - 1, to);
        states.addAll(List.of(Diagram.REJECT, state));
      } else if (state == previous) {
        ends.set(ends.size() - 1, to);
      } else {
        ends.add(to);
        states.add(state);
      }
      previous = state;
    }
    Domain allowed = values.build();
    if (allowed.isEmpty() || (alike && allowed.equals(expansion.variable.domain()))) {
      return previous;
    }
    states.add(Diagram.REJECT);
    long[] allEnds = ends.with(Long.MAX_VALUE).toArray();
    Diagram joined =
        new Diagram(
            ids.getAsLong(),
            expansion.variable,
            domains.computeIfAbsent(allowed, key -> counted(key, 2 * key.ranges())),
            allowed.isNarrow()
                ? allEnds
                : rangeEnds.computeIfAbsent(
                    LongBuffer.wrap(allEnds), key -> counted(allEnds, allEnds.length)),
            states.toArray(new Diagram[0]));
    bytes += joined.bytes();
    return joined;
  }

  private <T> T counted(T shared, int longs) {
    bytes += 96 + (long) Long.BYTES * longs;
    return shared;
  }
}
