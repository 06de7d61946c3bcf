package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Variable;
import java.util.List;
import java.util.Set;

/** A compiled expression. Its slots hold its parameters, its free variables, and then the rest. */
final class CompiledExpression {
  final List<Variable> parameters;
  final int arity;
  final Variable[] free;
  final Expr body;

  /** Whether its results are remembered on its first argument. */
  final boolean memoised;

  // The compiler sets these later, as routines may call each other.
  Instruction[] instructions = {};
  int slots;

  /** The slots and the deepest stack above them. */
  int room;

  CompiledExpression(List<Variable> parameters, Expr body, boolean memoised) {
    Set<Variable> read = body.freeVariables();
    parameters.forEach(read::remove);
    this.parameters = parameters;
    this.arity = parameters.size();
    this.free = read.toArray(new Variable[0]);
    this.body = body;
    this.memoised = memoised && arity > 0;
  }

  /** A predicate argument of an alias, with the variables at the place where it was written. */
  static final class Closure {
    final CompiledExpression routine;
    final ValueEnvironment env;

    Closure(CompiledExpression routine, ValueEnvironment env) {
      this.routine = routine;
      this.env = env;
    }
  }
}
