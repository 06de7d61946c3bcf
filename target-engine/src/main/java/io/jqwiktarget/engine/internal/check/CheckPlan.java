package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.value.Composite;
import io.jqwiktarget.engine.internal.value.Node;
import io.jqwiktarget.engine.internal.value.Null;
import io.jqwiktarget.engine.internal.value.Path;
import io.jqwiktarget.engine.internal.value.Seq;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A refinement made ready for checking. A path is given only where a failure is to be explained.
 */
abstract class CheckPlan {
  final Variable[] free;

  /** Whether it stands in an alias that a spec defines, which no cycle can satisfy. */
  boolean isInWrittenAlias;

  private CheckPlan(Collection<Variable> free) {
    this.free = free.toArray(new Variable[0]);
  }

  abstract boolean admits(ValueCheck walk, Object value, ValueEnvironment env, @Nullable Path path);

  static final class All extends CheckPlan {
    /** Demands nothing. */
    static final CheckPlan ANY = new All(List.of(), Set.of());

    final CheckPlan[] parts;

    All(List<CheckPlan> parts, Set<Variable> free) {
      super(free);
      this.parts = parts.toArray(new CheckPlan[0]);
    }

    @Override
    boolean admits(ValueCheck walk, Object value, ValueEnvironment env, @Nullable Path path) {
      for (CheckPlan part : parts) {
        if (!walk.visit(part, value, env, path)) {
          return false;
        }
      }
      return true;
    }
  }

  static final class NonNull extends CheckPlan {
    private final Span span;

    NonNull(Span span) {
      super(Set.of());
      this.span = span;
    }

    @Override
    boolean admits(ValueCheck walk, Object value, ValueEnvironment env, @Nullable Path path) {
      return value != Null.NULL || walk.excluded(span, value, path);
    }
  }

  static final class OrNull extends CheckPlan {
    private final CheckPlan type;

    OrNull(CheckPlan type) {
      super(List.of(type.free));
      this.type = type;
    }

    @Override
    boolean admits(ValueCheck walk, Object value, ValueEnvironment env, @Nullable Path path) {
      return value == Null.NULL || walk.visit(type, value, env, path);
    }
  }

  /** A predicate, whose one parameter is the value. */
  static final class Test extends CheckPlan {
    final CompiledExpression predicate;

    Test(CompiledExpression predicate) {
      super(List.of(predicate.free));
      this.predicate = predicate;
    }

    @Override
    boolean admits(ValueCheck walk, Object value, ValueEnvironment env, @Nullable Path path) {
      return value instanceof Call || walk.satisfies(predicate, value, env, path);
    }
  }

  static final class Elements extends CheckPlan {
    private final Span span;
    private final CheckPlan element;

    Elements(Span span, CheckPlan element) {
      super(List.of(element.free));
      this.span = span;
      this.element = element;
    }

    @Override
    boolean admits(ValueCheck walk, Object value, ValueEnvironment env, @Nullable Path path) {
      if (!(value instanceof Seq seq)) {
        return walk.excluded(span, value, path);
      }
      if (element == All.ANY || walk.hasSeen(this, seq, env)) {
        return true;
      }
      for (int i = 0; i < seq.size(); i++) {
        if (!walk.visit(element, seq.get(i), env, path == null ? null : path.element(i))) {
          return false;
        }
      }
      return true;
    }
  }

  /** The types of some fields, and the variable for each field that one of those types reads. */
  static final class Fields {
    private final @Nullable Variable[] variables;
    private final CheckPlan[] types;

    Fields(@Nullable Variable[] variables, CheckPlan[] types) {
      this.variables = variables;
      this.types = types;
    }

    ValueEnvironment bind(ValueEnvironment env, int field, Object value) {
      Variable variable = variables[field];
      return variable == null ? env : env.with(variable, value);
    }

    ValueEnvironment bindAll(ValueEnvironment outer, Composite values) {
      ValueEnvironment env = outer;
      for (int i = 0; i < types.length; i++) {
        env = bind(env, i, values.get(i));
      }
      return env;
    }
  }

  static final class Cases extends CheckPlan {
    private final Refinement.Cases source;
    private final Fields[] cases;

    Cases(Refinement.Cases source, List<Fields> cases, Set<Variable> free) {
      super(free);
      this.source = source;
      this.cases = cases.toArray(new Fields[0]);
    }

    @Override
    boolean admits(ValueCheck walk, Object value, ValueEnvironment env, @Nullable Path path) {
      for (int i = 0; value instanceof Node node && i < cases.length; i++) {
        if (node.constructor().sameAs(source.cases().get(i).constructor())) {
          if (walk.goesRoundCycle(node)) {
            return walk.endless(source.span());
          }
          return walk.hasSeen(this, node, env) || admits(walk, cases[i], node, env, path);
        }
      }
      return walk.excluded(source.span(), value, path);
    }

    private static boolean admits(
        ValueCheck walk, Fields fields, Node node, ValueEnvironment outer, @Nullable Path path) {
      ValueEnvironment env = fields.bindAll(outer, node);
      for (int i = 0; i < fields.types.length; i++) {
        Path step = path == null ? null : path.field(node.constructor().fields().get(i));
        if (!walk.visit(fields.types[i], node.field(i), env, step)) {
          return false;
        }
      }
      return true;
    }
  }

  static final class ListCases extends CheckPlan {
    private final Refinement.ListCases source;
    private final @Nullable Fields cons;

    ListCases(Refinement.ListCases source, @Nullable Fields cons, Set<Variable> free) {
      super(free);
      this.source = source;
      this.cons = cons;
    }

    @Override
    boolean admits(ValueCheck walk, Object value, ValueEnvironment outer, @Nullable Path path) {
      if (value instanceof Seq seq && seq.size() > 0 && cons != null) {
        Seq tail = seq.tail();
        ValueEnvironment env = cons.bind(cons.bind(outer, 0, seq.get(0)), 1, tail);
        return walk.hasSeen(this, seq, outer)
            || (walk.visit(cons.types[0], seq.get(0), env, path == null ? null : path.element(0))
                && walk.visit(cons.types[1], tail, env, path == null ? null : path.tail()));
      }
      return (value instanceof Seq seq && seq.size() == 0 && source.nil())
          || walk.excluded(source.span(), value, path);
    }
  }

  /** What one variable of an alias is bound to at a use. */
  interface Argument {
    Object evaluate(ValueCheck walk, ValueEnvironment env);
  }

  /** The body of an alias, which the planner sets later, as it may use the alias. */
  static final class Body {
    CheckPlan plan = All.ANY;
  }

  static final class Use extends CheckPlan {
    private final Body body;
    private final Variable[] parameters;
    private final Argument[] arguments;

    Use(Body body, Variable[] parameters, Argument[] arguments, Set<Variable> free) {
      super(free);
      this.body = body;
      this.parameters = parameters;
      this.arguments = arguments;
    }

    @Override
    boolean admits(ValueCheck walk, Object value, ValueEnvironment outer, @Nullable Path path) {
      ValueEnvironment env = ValueEnvironment.EMPTY;
      for (int i = 0; i < arguments.length; i++) {
        try {
          env = env.with(parameters[i], arguments[i].evaluate(walk, outer));
        } catch (Undefined undefined) {
          return walk.failed(((Computed) arguments[i]).routine, value, outer, path);
        }
      }
      return walk.visit(body.plan, value, env, path);
    }
  }

  record Computed(CompiledExpression routine) implements Argument {
    @Override
    public Object evaluate(ValueCheck walk, ValueEnvironment env) {
      return walk.machine().run(routine, env);
    }
  }

  record Predicate(CompiledExpression routine) implements Argument {
    @Override
    public Object evaluate(ValueCheck walk, ValueEnvironment env) {
      return new CompiledExpression.Closure(routine, env.only(routine.free));
    }
  }

  record Type(CheckPlan plan) implements Argument {
    @Override
    public Object evaluate(ValueCheck walk, ValueEnvironment env) {
      return TypeClosure.of(plan, env, walk);
    }
  }

  record Forward(Variable source) implements Argument {
    @Override
    public Object evaluate(ValueCheck walk, ValueEnvironment env) {
      return env.get(source);
    }
  }

  static final class Parameter extends CheckPlan {
    Parameter(Variable variable) {
      super(Set.of(variable));
    }

    TypeClosure closure(ValueEnvironment env) {
      return (TypeClosure) env.get(free[0]);
    }

    @Override
    boolean admits(ValueCheck walk, Object value, ValueEnvironment env, @Nullable Path path) {
      return closure(env).admits(walk, value, path);
    }
  }

  /** A call of a function, which goes through the function's type in place of the function. */
  record Call(Seq arguments, List<Path> paths) {}

  /** A function itself is never checked, only a call of it. */
  static final class Arrow extends CheckPlan {
    private final Fields inputs;

    Arrow(Fields inputs, Set<Variable> free) {
      super(free);
      this.inputs = inputs;
    }

    @Override
    boolean admits(ValueCheck walk, Object value, ValueEnvironment outer, @Nullable Path path) {
      if (value instanceof Call call) {
        ValueEnvironment env = inputs.bindAll(outer, call.arguments());
        for (int i = 0; i < inputs.types.length; i++) {
          Path argument = path == null ? null : call.paths().get(i);
          if (!walk.visit(inputs.types[i], call.arguments().get(i), env, argument)) {
            return false;
          }
        }
      }
      return true;
    }
  }
}
