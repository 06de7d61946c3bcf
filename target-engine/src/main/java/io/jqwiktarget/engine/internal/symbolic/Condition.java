package io.jqwiktarget.engine.internal.symbolic;

import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Measure;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that must hold of one value, with all that it refers to. */
public sealed interface Condition {

  /** Has a method for every form, so that the compiler finds whoever lacks a new one. */
  interface Visitor {
    void typed(Typed condition);

    void holds(Holds condition);

    void measured(Measured condition);

    void each(Each condition);

    void within(Within condition);

    void allOf(AllOf condition);
  }

  void accept(Visitor visitor);

  /** It is in a type. */
  record Typed(Refinement type, SymbolicEnvironment env) implements Condition {
    @Override
    public void accept(Visitor visitor) {
      visitor.typed(this);
    }
  }

  /** A predicate holds of it. */
  record Holds(Variable binder, Expr predicate, SymbolicEnvironment env) implements Condition {
    @Override
    public void accept(Visitor visitor) {
      visitor.holds(this);
    }
  }

  /** A boolean measure holds of it and further arguments. */
  record Measured(Measure measure, List<Sym> arguments) implements Condition {
    @Override
    public void accept(Visitor visitor) {
      visitor.measured(this);
    }
  }

  /** A condition holds of each member of a measure's set, or else of each element. */
  record Each(@Nullable Measure measure, Condition member) implements Condition {
    @Override
    public void accept(Visitor visitor) {
      visitor.each(this);
    }
  }

  /** It is a number in a range. An end at the limit of long is open. */
  record Within(long min, long max) implements Condition {
    @Override
    public void accept(Visitor visitor) {
      visitor.within(this);
    }
  }

  /** Every part holds. */
  record AllOf(List<Condition> parts) implements Condition {
    @Override
    public void accept(Visitor visitor) {
      visitor.allOf(this);
    }
  }
}
