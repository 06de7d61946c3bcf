package io.jqwiktarget.engine.internal.solver;

import com.microsoft.z3.Native;
import com.microsoft.z3.Z3Exception;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;

/** A stack of assertions in Z3. Use after closing throws. */
public final class Solver implements AutoCloseable {
  private final Z3Context owner;
  private final long context;
  private final long solver;
  private final Z3Translator translator;
  private final Deque<Z3Translator.Mark> scopes = new ArrayDeque<>();
  private long[] labels = {};
  private long model;
  private boolean closed;

  Solver(Z3Context owner, long context, Encoding encoding) {
    this.owner = owner;
    this.context = context;
    solver = Native.mkSimpleSolver(context);
    Native.solverIncRef(context, solver);
    long parameters = Native.mkParams(context);
    Native.paramsIncRef(context, parameters);
    // Z3 would take over the JVM's handler for Ctrl-C during each check, from any thread.
    Native.paramsSetBool(context, parameters, Native.mkStringSymbol(context, "ctrl_c"), false);
    Native.solverSetParams(context, solver, parameters);
    Native.paramsDecRef(context, parameters);
    translator = new Z3Translator(context, solver, encoding);
  }

  public void add(Term formula) {
    run(() -> Native.solverAssert(context, solver, translator.translate(formula)));
  }

  /** Adds the formulas that a query starts with. Call it before anything else. */
  public void start(List<Term> formulas) {
    run(() -> EquationLattice.substitutions(formulas).forEach(translator::substitute));
    add(Logic.and(formulas));
  }

  /** Makes a term known, so that a later model gives it a value within its domain. */
  public void declare(Term term) {
    run(() -> translator.translate(term));
  }

  public void push() {
    run(
        () -> {
          Native.solverPush(context, solver);
          scopes.push(translator.mark());
        });
  }

  public void pop() {
    run(
        () -> {
          dropModel();
          Native.solverPop(context, solver, 1);
          translator.rollBack(scopes.pop());
        });
  }

  /** Checks the assertions together with assumptions, which {@link #core} refers to. */
  public SolverAnswer check(List<Term> assumptions, long nanos) {
    return call(
        () -> {
          dropModel();
          labels = new long[assumptions.size()];
          for (int i = 0; i < labels.length; i++) {
            long formula = translator.translate(assumptions.get(i));
            labels[i] = translator.freshBoolean();
            long labelled = translator.hold(Native.mkImplies(context, labels[i], formula));
            Native.solverAssert(context, solver, labelled);
          }
          int answer = SolverWatchdog.check(context, solver, labels, nanos);
          return answer > 0
              ? SolverAnswer.SATISFIABLE
              : answer < 0 ? SolverAnswer.UNSATISFIABLE : SolverAnswer.UNKNOWN;
        });
  }

  /** The value of a declared term in the last check's model, with a formula as 0 or 1. */
  public long value(Term term) {
    return call(
        () -> {
          if (model == 0) {
            model = Native.solverGetModel(context, solver);
            Native.modelIncRef(context, model);
          }
          Native.LongPtr ast = new Native.LongPtr();
          Native.LongPtr number = new Native.LongPtr();
          Native.modelEval(context, model, translator.translate(term), true, ast);
          if (term.isFormula()) {
            return Native.getBoolValue(context, ast.value) > 0 ? 1L : 0L;
          }
          if (!Native.getNumeralInt64(context, ast.value, number)) {
            throw new TargetException(
                "The solver's answer holds an integer past the range of long.");
          }
          return number.value;
        });
  }

  /** The positions of assumptions that suffice to make the last check unsatisfiable. */
  public List<Integer> core() {
    return call(
        () -> {
          long core = Native.solverGetUnsatCore(context, solver);
          Native.astVectorIncRef(context, core);
          List<Integer> positions = new ArrayList<>();
          for (int i = 0; i < labels.length; i++) {
            for (int j = Native.astVectorSize(context, core) - 1; j >= 0; j--) {
              if (Native.astVectorGet(context, core, j) == labels[i]) {
                positions.add(i);
              }
            }
          }
          Native.astVectorDecRef(context, core);
          return positions;
        });
  }

  /** Whether the last check was stopped, as opposed to Z3 having given up by itself. */
  public boolean wasStopped() {
    String reason = call(() -> Native.solverGetReasonUnknown(context, solver));
    return reason.contains("cancel") || reason.contains("interrupt");
  }

  public String toSmtLib() {
    return call(() -> Native.solverToString(context, solver)) + "(check-sat)\n";
  }

  @Override
  public void close() {
    synchronized (owner) {
      if (!closed) {
        closed = true;
        dropModel();
        Native.solverDecRef(context, solver);
        translator.rollBack(new Z3Translator.Mark(0, 0));
        owner.forget(this);
      }
    }
  }

  private void dropModel() {
    if (model != 0) {
      Native.modelDecRef(context, model);
      model = 0;
    }
  }

  private void run(Runnable action) {
    call(
        () -> {
          action.run();
          return true;
        });
  }

  private <T> T call(Supplier<T> action) {
    synchronized (owner) {
      if (closed) {
        throw new IllegalStateException("The run is closed.");
      }
      try {
        return action.get();
      } catch (Z3Exception e) {
        throw new TargetException(
            "The solver failed (%s), so the run is not exhaustive. Try a smaller scope."
                .formatted(e.getMessage()),
            e);
      }
    }
  }
}
