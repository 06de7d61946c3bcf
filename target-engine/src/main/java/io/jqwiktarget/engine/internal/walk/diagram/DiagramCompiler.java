package io.jqwiktarget.engine.internal.walk.diagram;

import io.jqwiktarget.engine.internal.term.Acceptance;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.term.Terms;
import io.jqwiktarget.engine.internal.term.Var;
import io.jqwiktarget.engine.internal.walk.diagram.Residual.Kind;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Compiles formulas into diagrams, and remembers them up to the renaming of their variables, so
 * that shapes share them. Any thread may use it. With an unlimited budget, its answers do not
 * depend on what it was asked before.
 */
public final class DiagramCompiler {
  private static final long CAPACITY = 24 << 20;
  private static final int MAX_REFUSALS = 1 << 16;

  private final long capacity;

  /** The hashes of formulas that have no diagram. They outlast the store, as they cost most. */
  private final Set<Long> refused = new HashSet<>();

  private @Nullable DiagramStore store;
  private long lastId = Diagram.REJECT.id();

  public DiagramCompiler() {
    this(CAPACITY);
  }

  /** One that forgets everything whenever it holds about so many bytes. */
  public DiagramCompiler(long capacity) {
    this.capacity = capacity;
  }

  /**
   * Diagrams that together say the same as some formulas, or null if the budget is spent or they
   * have none that fit.
   *
   * @param slots the formulas' variables, from the last to be chosen to the first
   * @param domains by the index of each variable
   */
  public synchronized @Nullable List<Diagram> compile(
      List<Term> formulas, List<Var> slots, Domain[] domains, WorkBudget budget) {
    boolean empty = store == null || store.isFull();
    DiagramStore used = store == null || empty ? new DiagramStore(capacity, () -> ++lastId) : store;
    store = used;
    Residual formula;
    try {
      formula = convert(formulas, slots, domains, used.residuals);
    } catch (ArithmeticException pastLong) {
      return null;
    }
    if (refused.contains(formula.hash)) {
      return null;
    }
    try {
      List<Diagram> diagrams = used.build(formula, budget);
      if (!used.isFull()) {
        return diagrams;
      } else if (!empty) {
        return compile(formulas, slots, domains, budget);
      }
    } catch (NoDiagram | ArithmeticException e) {
      // Refused below, like one that fills a whole store.
    }
    if (refused.size() == MAX_REFUSALS) {
      refused.clear();
    }
    refused.add(formula.hash);
    return null;
  }

  private static Residual convert(
      List<Term> formulas, List<Var> slots, Domain[] domains, Residuals residuals) {
    IdentityHashMap<Term, Residual> converted = new IdentityHashMap<>();
    for (int slot = 0; slot < slots.size(); slot++) {
      converted.put(slots.get(slot), residuals.variable(slot, domains[slots.get(slot).index()]));
    }
    for (Term term : Terms.partsFirst(formulas, converted::containsKey)) {
      Residual[] parts = new Residual[term.arity()];
      Arrays.setAll(parts, i -> converted.get(term.argument(i)));
      converted.put(term, convert(term, parts, residuals));
    }
    Residual[] parts = new Residual[formulas.size()];
    Arrays.setAll(parts, i -> converted.get(formulas.get(i)));
    return residuals.junction(Kind.AND, parts);
  }

  private static Residual convert(Term term, Residual[] parts, Residuals residuals) {
    return switch (term.op()) {
      case CONSTANT, TRUTH -> residuals.constant(term.constant());
      case BIG -> throw new ArithmeticException();
      case VARIABLE -> throw new IllegalArgumentException("A variable has no slot.");
      case SUM -> {
        long[] factors = new long[parts.length];
        Arrays.setAll(factors, term::coefficient);
        yield residuals.sum(parts, factors, term.constant());
      }
      case PRODUCT -> residuals.product(parts[0], parts[1]);
      case QUOTIENT -> residuals.quotient(parts[0], parts[1]);
      case REMAINDER -> residuals.remainder(parts[0], parts[1]);
      case IF -> residuals.choose(parts[0], parts[1], parts[2]);
      case AT_MOST_ZERO -> residuals.atMostZero(parts[0]);
      case IS_ZERO -> residuals.isZero(parts[0]);
      case NOT -> residuals.not(parts[0]);
      case AND -> residuals.junction(Kind.AND, parts);
      case OR -> residuals.junction(Kind.OR, parts);
      case ACCEPTS -> {
        Residual word = residuals.emptyWord;
        for (int i = parts.length - 1; i >= 0; i--) {
          word = residuals.word(parts[i], word);
        }
        yield residuals.accepts(((Acceptance) term).dfa(), ((Acceptance) term).state(), word);
      }
    };
  }
}
