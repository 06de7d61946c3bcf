package io.jqwiktarget.engine.internal.typing.refinements;

import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.syntax.Phrase;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.typing.context.NameScope;
import io.jqwiktarget.engine.internal.typing.definitions.NameCheck;
import io.jqwiktarget.engine.internal.typing.javatypes.Place;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Types the fields of a constructor, or the inputs of a function, which may name each other. */
public final class FieldList {
  private final List<Variable> variables = new ArrayList<>();
  private final List<Refinement> types = new ArrayList<>();
  private NameScope scope;

  /**
   * Types one phrase for each place, or none at all.
   *
   * @param javaNames each field's, or none for a function
   */
  public FieldList(
      TypeTyper refinements,
      List<Phrase> phrases,
      List<String> javaNames,
      List<Place> places,
      NameScope outer) {
    scope = outer;
    List<Identifier> written = new ArrayList<>();
    List<@Nullable Identifier> labels = new ArrayList<>();
    for (int i = 0; i < places.size(); i++) {
      JavaType type = places.get(i).type();
      String javaName = javaNames.isEmpty() ? "_" : javaNames.get(i);
      Identifier label =
          phrases.isEmpty() ? null : label(refinements, phrases.get(i), javaName, type, outer);
      Variable variable =
          new Variable(
              label == null || label.isWildcard() ? javaName : label.text(), Sorts.of(type));
      variables.add(variable);
      labels.add(label);
      scope = scope.with(javaName, variable, NameScope.Rank.JAVA_FIELD);
      if (label != null) {
        written.add(label);
        scope = scope.with(label.text(), variable, NameScope.Rank.LATER_FIELD);
      }
    }
    NameCheck.distinct(written);
    for (int i = 0; i < places.size(); i++) {
      Identifier label = labels.get(i);
      boolean onlyNamed = phrases.isEmpty() || (label != null && phrases.get(i).label() == null);
      types.add(
          onlyNamed
              ? Refinement.ANY
              : refinements.refine(phrases.get(i).type().require(), places.get(i), scope));
      if (label != null) {
        scope = scope.with(label.text(), variables.get(i));
      }
    }
  }

  /** The name that a phrase gives: its label, or the phrase itself where that is no type. */
  public static @Nullable Identifier label(
      TypeTyper refinements, Phrase phrase, String javaName, JavaType type, NameScope scope) {
    Identifier bare = phrase.bareName();
    if (bare == null) {
      return phrase.label();
    }
    boolean asInJava = bare.text().equals(javaName) && !bare.isCapitalized();
    return asInJava || !refinements.isType(bare, type, scope) ? bare : null;
  }

  /** The scope with every field in it. */
  NameScope scope() {
    return scope;
  }

  void change(int index, UnaryOperator<Refinement> change) {
    types.set(index, change.apply(types.get(index)));
  }

  Refinement.Fields fields() {
    return new Refinement.Fields(List.copyOf(variables), List.copyOf(types));
  }
}
