package io.jqwiktarget.engine.internal.symbolic;

import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.term.IntegerTerms;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.term.Terms;
import io.jqwiktarget.engine.internal.term.Var;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.spec.TargetException;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Unknowns, and the constraints on them that unfolding and evaluation have gathered. */
public final class Query {
  /** A constraint, with the part of the spec that it comes from, if any. */
  public record Clause(Term formula, @Nullable Span span) {}

  /** Where the guard holds, a clause equates a field with a term over measures. */
  public record Equation(Var field, Term guard, Term value) {}

  /**
   * Enough to compare each of 400 elements with every other, and to tell Z3 so, in a heap of 256
   * MB.
   */
  private static final int MAX_WORK = 100_000;

  private final List<Var> variables = new ArrayList<>();
  private final List<@Nullable Site> sites = new ArrayList<>();
  private final List<Clause> clauses = new ArrayList<>();
  private final List<Equation> equations = new ArrayList<>();
  private final Map<Var, List<Var>> computedFrom = new LinkedHashMap<>();

  /** For a computable field, where its window does not hold it. */
  private final Map<Var, Term> excused = new LinkedHashMap<>();

  private @Nullable Disequalities apartness;
  private final BitSet unknowns = new BitSet();
  private boolean undecided;
  private boolean computable;
  private boolean refuted;
  private boolean approximate;
  private int work;

  /** The value of a scalar that is known. */
  public static Sym constant(Site site, long number) {
    return scalar(site, IntegerTerms.of(number));
  }

  /** The inverse of {@link #constant}. */
  public static long numberOf(Site site, Sym.Scalar known) {
    Term term = known.term();
    return site.step() == 1
        ? term.constant()
        : term.numeral().divide(BigInteger.valueOf(site.step())).longValue();
  }

  /** A fresh unknown scalar, for a value that is there where the guard holds. */
  public Sym newScalar(Site site, Term guard) {
    Domain range = site.range();
    if (range.isEmpty()) {
      add(Logic.not(guard), null);
    }
    Var variable = newVariable(site.path(), range.isEmpty() ? Domain.BIT : range);
    sites.set(variable.index(), site);
    computable |= site.isComputable();
    if (site.isComputable() && site.window().isEmpty()) {
      excused.put(variable, Logic.not(guard));
    }
    return scalar(site, variable);
  }

  public Var newVariable(String name, @Nullable Domain domain) {
    Var variable = new Var(variables.size(), name, domain);
    variables.add(variable);
    sites.add(null);
    return variable;
  }

  /** A fresh variable for a value of which nothing can be known. */
  Var newUnknown(@Nullable Domain domain) {
    approximate();
    unknowns.set(variables.size());
    return newVariable("unknown", domain);
  }

  /** Notes that something was evaluated that only the checker can decide, such as a Java rule. */
  void leaveUndecided() {
    approximate();
    undecided = true;
  }

  /**
   * Weakens the clauses until they no longer speak of what was left undecided. Every valid value is
   * still a solution, and is one only once, as the unknowns are gone.
   */
  void forgetUndecided() {
    if (!undecided) {
      return;
    }
    Weakening weakening = new Weakening(unknowns);
    clauses.replaceAll(clause -> new Clause(weakening.of(clause.formula()), clause.span()));
    clauses.removeIf(clause -> clause.formula() == Logic.TRUE);
    refuted |= clauses.stream().anyMatch(clause -> clause.formula() == Logic.FALSE);
    equations.removeIf(equation -> weakening.affects(equation.value()));
    // A field may be computed or not under such a guard, so it has its window and that value.
    equations.replaceAll(
        equation ->
            !weakening.affects(equation.guard())
                ? equation
                : new Equation(
                    equation.field(),
                    Logic.and(
                        weakening.of(equation.guard()),
                        Logic.equal(equation.field(), equation.value())),
                    equation.value()));
    for (int last = variables.size() - 1; last >= 0 && unknowns.get(last); last--) {
      variables.remove(last);
      sites.remove(last);
      unknowns.clear(last);
    }
  }

  /** A fresh formula that nothing constrains. */
  public Term newChoice(String name) {
    return Logic.equal(newVariable(name, Domain.BIT), 1);
  }

  public void add(Term formula, @Nullable Span span) {
    if (formula != Logic.TRUE) {
      charge(1);
      clauses.add(new Clause(formula, span));
      refuted |= formula == Logic.FALSE;
    }
  }

  /**
   * Lets clauses be simplified by those before them, at the price of blurring whose fault is whose.
   */
  public void learnFromClauses() {
    apartness = new Disequalities(clauses);
  }

  /** Drops the clauses that speak of anything but the scalars of sites. */
  public void forgetUnknowns() {
    clauses.removeIf(
        clause -> Terms.variables(clause.formula()).stream().anyMatch(v -> siteOf(v) == null));
  }

  /** Whether a clause is plainly false. */
  public boolean isRefuted() {
    return refuted;
  }

  /** Notes that something was left out or taken to hold, so that it may have too many models. */
  public void approximate() {
    approximate = true;
  }

  public boolean isApproximate() {
    return approximate;
  }

  /** The comparisons and clauses that went into it. */
  public int work() {
    return work;
  }

  /** Whether it has thrown for taking too much work. */
  public boolean isOverloaded() {
    return work > MAX_WORK;
  }

  public List<Var> variables() {
    return variables;
  }

  /** The site of the scalar that a variable stands for. */
  public @Nullable Site siteOf(Var variable) {
    return sites.get(variable.index());
  }

  public List<Clause> clauses() {
    return clauses;
  }

  public List<Term> formulas() {
    List<Term> formulas = new ArrayList<>(clauses.size());
    for (Clause clause : clauses) {
      formulas.add(clause.formula());
    }
    return formulas;
  }

  public List<Equation> equations() {
    return equations;
  }

  /** For each computed field, the variables that it is computed from. These form no cycle. */
  public Map<Var, List<Var>> computedFrom() {
    return computedFrom;
  }

  /**
   * Holds each computable field to its window, except where an equation computes it. Call it once,
   * when all equations are in.
   */
  public void closeWindows() {
    List<Equation> conditional = new ArrayList<>();
    for (Equation equation : equations) {
      List<Var> inputs = Terms.variables(equation.value());
      if (excused.get(equation.field()) != Logic.TRUE && !reaches(inputs, equation.field())) {
        computedFrom.computeIfAbsent(equation.field(), key -> new ArrayList<>()).addAll(inputs);
        excused.merge(equation.field(), equation.guard(), Logic::or);
        if (equation.guard() != Logic.TRUE) {
          conditional.add(equation);
        }
      }
    }
    conditional.forEach(this::followGuard);
    holdToWindows();
  }

  private void holdToWindows() {
    for (Var variable : variables) {
      Site site = siteOf(variable);
      if (site != null && site.isComputable()) {
        add(
            Logic.or(
                excused.getOrDefault(variable, Logic.FALSE), Logic.member(variable, site.window())),
            null);
      }
    }
  }

  /**
   * The same, but equations that form a cycle compute their fields too. A cycle among all shapes
   * may fold away in one, so only this keeps every solution that each shape has by itself.
   */
  public void closeWindowsLoosely() {
    equations.forEach(equation -> excused.merge(equation.field(), equation.guard(), Logic::or));
    holdToWindows();
  }

  /**
   * Adds what holds anyway. Only a solver over all shapes gains by it; a walk would just check it.
   */
  void addFact(Supplier<Term> formula) {
    if (apartness == null) {
      add(formula.get(), null);
    }
  }

  boolean hasComputableFields() {
    return computable;
  }

  boolean areApart(Term a, Term b) {
    return apartness != null && a instanceof Var x && b instanceof Var y && apartness.differ(x, y);
  }

  /** Whether the clauses so far put one strictly below the other. */
  boolean areInOrder(Term a, Term b) {
    return apartness != null && a instanceof Var x && b instanceof Var y && apartness.isBelow(x, y);
  }

  /** Counts comparisons, before they are made. */
  void charge(int comparisons) {
    work += comparisons;
    if (work > MAX_WORK) {
      throw new TargetException(
          "One input unfolds into more than 100,000 comparisons, which is the limit. Lower the depth"
              + " or the size in the scope, or compare neighbours only, as sorted(v) does.");
    }
  }

  /** Notes an equation, if its left side is a field that the right, as written, computes. */
  void equate(Term field, Term guard, Term value, Expr written) {
    if (field.op() == Term.Op.IF) {
      equate(field.argument(1), Logic.and(guard, field.argument(0)), value, written);
      equate(field.argument(2), Logic.and(guard, Logic.not(field.argument(0))), value, written);
    } else if (field instanceof Var variable) {
      Site site = siteOf(variable);
      if (site != null && site.isComputedBy(written)) {
        equations.add(new Equation(variable, guard, value));
      }
    }
  }

  /** Puts a field after what its guard reads, short of a cycle: a guard may read the field too. */
  private void followGuard(Equation equation) {
    List<Var> inputs = new ArrayList<>(Terms.variables(equation.guard()));
    if (reaches(inputs, equation.field())) {
      inputs.removeIf(input -> reaches(List.of(input), equation.field()));
    }
    computedFrom.computeIfAbsent(equation.field(), key -> new ArrayList<>()).addAll(inputs);
  }

  private boolean reaches(List<Var> inputs, Var field) {
    Set<Var> seen = new HashSet<>(inputs);
    Deque<Var> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      for (Var input : computedFrom.getOrDefault(pending.remove(), List.of())) {
        if (seen.add(input)) {
          pending.add(input);
        }
      }
    }
    return seen.contains(field);
  }

  private static Sym scalar(Site site, Term number) {
    boolean flag = ((ScalarType) site.type()).kind() == ScalarType.Kind.BOOLEAN;
    Term position =
        site.step() == 1 ? number : IntegerTerms.multiply(IntegerTerms.of(site.step()), number);
    return new Sym.Scalar(flag ? Logic.equal(number, 1) : position);
  }
}
