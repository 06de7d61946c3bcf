package io.jqwiktarget.engine.internal.symbolic;

import io.jqwiktarget.engine.internal.typed.Measure;
import java.util.List;

/** A call of a measure, equal to another on the same objects and the same known scalars. */
final class CallKey {
  final Measure measure;
  final List<Sym> arguments;

  CallKey(Measure measure, List<Sym> arguments) {
    this.measure = measure;
    this.arguments = arguments;
  }

  @Override
  public boolean equals(Object other) {
    if (!(other instanceof CallKey that) || measure != that.measure) {
      return false;
    }
    for (int i = 0; i < arguments.size(); i++) {
      Sym a = arguments.get(i);
      Sym b = that.arguments.get(i);
      if (a != b && !(a instanceof Sym.Scalar x && b instanceof Sym.Scalar y && same(x, y))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    int hash = measure.hashCode();
    for (Sym argument : arguments) {
      int part =
          !(argument instanceof Sym.Scalar scalar)
              ? System.identityHashCode(argument)
              : scalar.term().isConstant()
                  ? Long.hashCode(scalar.term().constant())
                  : scalar.term().hashCode();
      hash = 31 * hash + part;
    }
    return hash;
  }

  private static boolean same(Sym.Scalar a, Sym.Scalar b) {
    return a.term() == b.term()
        || (a.term().isConstant()
            && b.term().isConstant()
            && a.term().constant() == b.term().constant());
  }
}
