package io.jqwiktarget.engine.internal.validation;

import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.typing.javatypes.AdapterWanted;
import io.jqwiktarget.engine.internal.validation.constraints.StandardConstraints;
import io.jqwiktarget.engine.internal.validation.constraints.Translation;
import io.jqwiktarget.engine.internal.validation.metadata.Constraint;
import io.jqwiktarget.engine.internal.validation.metadata.UserValidator;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The constraints on one value, translated together. */
final class ValueConstraints {
  private final List<Constraint> constraints;
  private final List<Translation> translations = new ArrayList<>();
  private boolean isExact;

  ValueConstraints(
      TypeModel model, UserValidator user, ValuePlace at, List<Constraint> constraints) {
    this.constraints = constraints;
    Targetable<?> adapter = StandardConstraints.missingAdapter(constraints, at.type(), user);
    if (adapter != null && !model.isAdapted(at.declared())) {
      throw new AdapterWanted(at.declared(), adapter);
    }
    // Constraints on an OptionalDouble are about its content, which is sampled with it.
    isExact = adapter == null && (constraints.isEmpty() || at.type().raw() != OptionalDouble.class);
    for (Constraint constraint : constraints) {
      Translation translation = StandardConstraints.translate(constraint, at.type(), user);
      refuseClash(constraint, translation);
      translations.add(translation);
      isExact &= translation.isExact();
    }
  }

  static boolean forbidNull(List<Constraint> constraints) {
    return constraints.stream().anyMatch(StandardConstraints::forbidsNull);
  }

  LeftToValidator left() {
    if (isExact) {
      return LeftToValidator.NOTHING;
    }
    return constraints.stream().allMatch(StandardConstraints::isStandard)
        ? LeftToValidator.DETAILS
        : LeftToValidator.ANYTHING;
  }

  /** They are about values other than null. */
  List<SpecText> clauses() {
    List<SpecText> clauses = new ArrayList<>();
    for (int i = 0; i < constraints.size(); i++) {
      for (String clause : translations.get(i).clauses()) {
        clauses.add(SpecText.standard(constraints.get(i).origin(), clause));
      }
    }
    return clauses;
  }

  /** The constraint that forbids null, if there is one. */
  @Nullable Span forbidsNull() {
    for (Constraint constraint : constraints) {
      if (StandardConstraints.forbidsNull(constraint)) {
        return Span.of(SpecText.standard(constraint.origin(), "v != null"));
      }
    }
    return null;
  }

  /** The search would not complain where null is valid, and would test nothing else there. */
  private void refuseClash(Constraint constraint, Translation translation) {
    for (int i = 0; i < translations.size(); i++) {
      if (translation.clashesWith(translations.get(i))) {
        throw new TargetException(
            "These constraints are contradictory, as no value other than null meets both:\n  %s\n  %s\nChange one of them."
                .formatted(constraints.get(i).describe(), constraint.describe()));
      }
    }
  }
}
