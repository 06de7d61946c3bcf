package io.jqwiktarget.engine.internal.walk.diagram;

import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.walk.diagram.Residual.Kind;
import java.nio.LongBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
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
  private final Map<LongBuffer, ValueClasses> knownClasses = new HashMap<>();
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
    Map<Diagram, Integer> states = new LinkedHashMap<>();
    LongBuffer ranges = LongBuffer.allocate(ValueClasses.PER_RANGE * expansion.left.size());
    for (int i = 0; i < expansion.left.size(); i++) {
      Diagram state = Objects.requireNonNull(expansion.left.get(i).diagram);
      if (state != Diagram.REJECT) {
        int its = states.computeIfAbsent(state, key -> states.size());
        int end = ranges.position();
        if (end > 0 && ranges.get(end - 1) == its && ranges.get(end - 2) == expansion.from(i) - 1) {
          ranges.put(end - 2, expansion.to(i));
        } else {
          ranges.put(expansion.from(i)).put(expansion.to(i)).put(its);
        }
      }
    }
    if (states.isEmpty()) {
      return Diagram.REJECT;
    }
    ValueClasses classes = classesOf(ranges.flip());
    Diagram[] next = states.keySet().toArray(new Diagram[0]);
    if (next.length == 1 && classes.allowed.equals(expansion.variable.domain())) {
      return next[0];
    }
    Diagram joined = new Diagram(ids.getAsLong(), expansion.variable, classes, next);
    bytes += joined.bytes();
    return joined;
  }

  private ValueClasses classesOf(LongBuffer ranges) {
    ValueClasses classes = knownClasses.get(ranges);
    if (classes == null) {
      long[] kept = Arrays.copyOf(ranges.array(), ranges.limit());
      classes = new ValueClasses(kept);
      knownClasses.put(LongBuffer.wrap(kept), classes);
      bytes += classes.bytes();
    }
    return classes;
  }
}
