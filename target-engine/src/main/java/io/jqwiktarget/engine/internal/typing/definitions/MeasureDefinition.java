package io.jqwiktarget.engine.internal.typing.definitions;

import io.jqwiktarget.engine.internal.source.SpecLimits;
import io.jqwiktarget.engine.internal.source.Wording;
import io.jqwiktarget.engine.internal.syntax.Definition;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import java.util.ArrayList;
import java.util.List;

/** A measure with all its cases, or a predicate. Routines are equal only to themselves. */
public final class MeasureDefinition {
  private final List<Definition.Equation> cases = new ArrayList<>();

  MeasureDefinition(Definition.Equation first) {
    cases.add(first);
  }

  void add(Definition.Equation next) {
    if (next.patterns().size() != arity()) {
      throw next.name()
          .span()
          .error(
              "This case of "
                  + name()
                  + " takes "
                  + Wording.count(next.patterns().size(), "argument")
                  + ", but the one in "
                  + name().span().position()
                  + " takes "
                  + arity()
                  + ". Give every case the same number.");
    }
    if (cases.size() == SpecLimits.ITEMS) {
      throw next.name()
          .span()
          .error(
              name()
                  + " has more than the limit of "
                  + SpecLimits.ITEMS
                  + " cases. Cover some with one case for _.");
    }
    cases.add(next);
  }

  /** In the order written. */
  public List<Definition.Equation> cases() {
    return cases;
  }

  /** The name where it is first defined. */
  public Identifier name() {
    return cases.get(0).name();
  }

  public int arity() {
    return cases.get(0).patterns().size();
  }

  public boolean isMeasure() {
    return cases.get(0).measure();
  }
}
