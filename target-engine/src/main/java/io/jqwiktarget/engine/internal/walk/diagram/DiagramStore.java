package io.jqwiktarget.engine.internal.walk.diagram;

import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.walk.diagram.Residual.Kind;
import java.nio.LongBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongSupplier;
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
    final List<Residual> left = new ArrayList<>();
    long[] ranges = new long[8];
    int built;

    Expansion(Residual formula) {
      this.formula = formula;
      variable = formula.nextVariable();
    }

    void add(long from, long to, Residual residual) {
      int at = 2 * left.size();
      ranges = at == ranges.length ? Arrays.copyOf(ranges, 2 * at) : ranges;
      ranges[at] = from;
      ranges[at + 1] = to;
      left.add(residual);
    }

    long from(int range) {
      return ranges[2 * range];
    }

    long to(int range) {
      return ranges[2 * range + 1];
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

  /**
   * Diagrams that together say the same as a formula, or null if the store or the budget runs out.
   * The states that were completed then stay.
   */
  @Nullable List<Diagram> build(Residual formula, WorkBudget budget) {
    List<Diagram> diagrams = new ArrayList<>();
    for (Residual part : formula.hasElement ? byIndex(formula, budget) : List.of(formula)) {
      Diagram diagram = buildWhole(part, budget);
      if (diagram == null) {
        return null;
      }
      diagrams.add(diagram);
    }
    return diagrams;
  }

  /**
   * Makes each case in which an index points back a constraint of its own. That reads the element
   * first, and so rules the index out before it is tried.
   */
  private List<Residual> byIndex(Residual formula, WorkBudget budget) {
    Expansion cases = expand(formula, budget);
    List<Residual> parts = new ArrayList<>();
    List<Residual> orTheRest = new ArrayList<>(List.of(formula));
    for (int i = 0; i < cases.left.size(); i++) {
      Residual left = cases.left.get(i);
      if (left.next > formula.next && !left.hasElement && cases.from(i) == cases.to(i)) {
        Residual[] index = {cases.variable};
        Residual applies = residuals.isZero(residuals.sum(index, new long[] {1}, -cases.from(i)));
        parts.add(residuals.junction(Kind.OR, new Residual[] {residuals.not(applies), left}));
        orTheRest.add(applies);
      }
    }
    parts.add(residuals.junction(Kind.OR, orTheRest.toArray(Residual.NO_PARTS)));
    return parts;
  }

  private @Nullable Diagram buildWhole(Residual formula, WorkBudget budget) {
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
          expansion.add(from, sameUpTo, left);
        }
      }
    }
    return expansion;
  }

  private Diagram join(Expansion expansion) {
    Domain.Builder values = new Domain.Builder();
    long[] ends = new long[2 * expansion.left.size() + 1];
    List<Diagram> states = new ArrayList<>();
    Diagram previous = Diagram.REJECT;
    boolean alike = true;
    for (int i = 0; i < expansion.left.size(); i++) {
      Diagram state = Objects.requireNonNull(expansion.left.get(i).diagram);
      if (state == Diagram.REJECT) {
        continue;
      }
      long from = expansion.from(i);
      long to = expansion.to(i);
      values.add(from, to);
      alike &= states.isEmpty() || state == previous;
      if (states.isEmpty() || ends[states.size() - 1] != from - 1) {
        ends[states.size()] = from - 1;
        states.add(Diagram.REJECT);
        states.add(state);
      } else if (state != previous) {
        states.add(state);
      }
      ends[states.size() - 1] = to;
      previous = state;
    }
    Domain allowed = values.build();
    if (allowed.isEmpty() || (alike && allowed.equals(expansion.variable.domain()))) {
      return previous;
    }
    ends[states.size()] = Long.MAX_VALUE;
    states.add(Diagram.REJECT);
    long[] allEnds = Arrays.copyOf(ends, states.size());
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
