package io.jqwiktarget.engine.internal.graph.clause;

import io.jqwiktarget.engine.internal.typed.Argument;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.value.Null;
import java.util.List;

/**
 * Whether a part of a candidate is in a type. It chooses the part only if the type says something.
 */
final class LazyTypeCheck implements Refinement.Visitor<LazyTypeCheck.Subject, Boolean> {
  /** A value, which may be deferred, and the variables that its type can read. */
  record Subject(Object value, Bindings bindings) {}

  private final LazyEvaluator evaluator;

  LazyTypeCheck(LazyEvaluator evaluator) {
    this.evaluator = evaluator;
  }

  boolean holds(Refinement type, Object value, Bindings bindings) {
    return type.accept(this, new Subject(value, bindings));
  }

  @Override
  public Boolean all(Refinement.All type, Subject subject) {
    for (Refinement part : type.parts()) {
      if (!part.accept(this, subject)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Boolean nonNull(Refinement.NonNull type, Subject subject) {
    return value(subject) != Null.NULL;
  }

  @Override
  public Boolean orNull(Refinement.OrNull type, Subject subject) {
    return value(subject) == Null.NULL || type.type().accept(this, subject);
  }

  @Override
  public Boolean where(Refinement.Where type, Subject subject) {
    return type.base().accept(this, subject)
        && evaluator.holds(
            type.predicate(), subject.bindings().with(type.binder(), subject.value()));
  }

  @Override
  public Boolean elements(Refinement.Elements type, Subject subject) {
    Object container = value(subject);
    for (int i = 0; i < LazyValues.size(container); i++) {
      if (!holds(type.element(), new Bindings.Deferred(container, i), subject.bindings())) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Boolean cases(Refinement.Cases type, Subject subject) {
    Object value = value(subject);
    for (Refinement.Case one : type.cases()) {
      if (one.constructor().sameAs(LazyValues.constructorOf(value))) {
        Object[] parts = new Object[one.fields().types().size()];
        for (int i = 0; i < parts.length; i++) {
          parts[i] = new Bindings.Deferred(value, i);
        }
        return fields(one.fields(), List.of(parts), subject.bindings());
      }
    }
    return false;
  }

  @Override
  public Boolean listCases(Refinement.ListCases type, Subject subject) {
    Object list = value(subject);
    if (LazyValues.size(list) == 0) {
      return type.nil();
    }
    return type.cons() != null
        && fields(
            type.cons(),
            List.of(new Bindings.Deferred(list, 0), LazyValues.tail(list)),
            subject.bindings());
  }

  @Override
  public Boolean use(Refinement.Use type, Subject subject) {
    Bindings inner = Bindings.NONE;
    Object[] call = new Object[1 + type.arguments().size()];
    call[0] = value(subject);
    for (int i = 1; i < call.length; i++) {
      Argument argument = type.arguments().get(i - 1);
      Object bound;
      if (argument instanceof Argument.Value value) {
        bound = evaluator.evaluate(value.value(), subject.bindings());
      } else if (argument instanceof Argument.Forward forward) {
        bound = subject.bindings().get(forward.source());
      } else {
        bound = new Bindings.Closure(argument, subject.bindings());
      }
      inner = inner.with(argument.parameter(), bound);
      call[i] = bound;
    }
    if (!evaluator.openCalls.enter(type.alias(), call)) {
      // No cycle is in a type that a spec defines. To annotations, it adds nothing new.
      return !type.alias().isWritten();
    }
    boolean holds = holds(type.alias().body(), call[0], inner);
    evaluator.openCalls.leave();
    return holds;
  }

  @Override
  public Boolean parameter(Refinement.Parameter type, Subject subject) {
    Bindings.Closure closure = (Bindings.Closure) subject.bindings().get(type.variable());
    return holds(((Argument.Type) closure.argument()).type(), subject.value(), closure.bindings());
  }

  @Override
  public Boolean arrow(Refinement.Arrow type, Subject subject) {
    throw new IllegalStateException("A graph holds no function.");
  }

  private boolean fields(Refinement.Fields fields, List<Object> parts, Bindings outer) {
    Bindings inner = outer;
    for (int i = 0; i < parts.size(); i++) {
      inner = inner.with(fields.variables().get(i), parts.get(i));
    }
    for (int i = 0; i < parts.size(); i++) {
      if (!holds(fields.types().get(i), parts.get(i), inner)) {
        return false;
      }
    }
    return true;
  }

  private Object value(Subject subject) {
    return subject.value() instanceof Bindings.Deferred later
        ? evaluator.values.part(later.owner(), later.part())
        : subject.value();
  }
}
