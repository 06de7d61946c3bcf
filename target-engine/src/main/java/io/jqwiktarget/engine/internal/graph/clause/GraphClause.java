package io.jqwiktarget.engine.internal.graph.clause;

import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.JavaRule;
import io.jqwiktarget.engine.internal.typed.Refinement;
import org.jspecify.annotations.Nullable;

/** One conjunct of the refinements, tied to one candidate. */
public final class GraphClause {
  private final LazyEvaluator evaluator;
  private final LazyTypeCheck check;
  private final Refinement type;
  private final Object value;
  private final Bindings bindings;

  /** All that the type says, if it is a bare predicate. Its variable is then bound already. */
  private final @Nullable Expr predicate;

  GraphClause(LazyEvaluator evaluator, Refinement type, Object value, Bindings bindings) {
    this.evaluator = evaluator;
    this.check = new LazyTypeCheck(evaluator);
    this.type = type;
    this.value = value;
    if (type instanceof Refinement.Where where && where.base() == Refinement.ANY) {
      predicate = where.predicate();
      this.bindings = bindings.with(where.binder(), value);
    } else {
      predicate = null;
      this.bindings = bindings;
    }
  }

  /**
   * Whether it holds of every graph that agrees with the candidate, once that has chosen what the
   * clause reads. If not, it holds of none. It may also throw a rejection, or that it is undecided.
   */
  public boolean holds() {
    evaluator.openCalls.clear();
    evaluator.javaCalls.last = null;
    return predicate != null
        ? evaluator.holds(predicate, bindings)
        : check.holds(type, value, bindings);
  }

  /** The Java rule that it called last, if it called any. To be asked straight after its run. */
  public @Nullable JavaRule lastRule() {
    return evaluator.javaCalls.last;
  }

  /**
   * Whether it is what annotations say of each object, and not something that a spec has written.
   */
  boolean isFromAnnotations() {
    Refinement inner = type instanceof Refinement.OrNull orNull ? orNull.type() : type;
    return inner instanceof Refinement.Use use && !use.alias().isWritten();
  }

  /** What messages call it. */
  public String text() {
    return type instanceof Refinement.Where where
        ? where.predicate().span().quote()
        : type instanceof Refinement.Use use ? use.span().quote() : "A refinement";
  }
}
