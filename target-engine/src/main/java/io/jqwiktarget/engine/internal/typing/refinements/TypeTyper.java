package io.jqwiktarget.engine.internal.typing.refinements;

import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.syntax.TypeSyntax;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typing.context.NameScope;
import io.jqwiktarget.engine.internal.typing.javatypes.Place;
import java.util.List;

/** How the parts of typing reach the types within what they type. */
public interface TypeTyper {
  Refinement refine(TypeSyntax type, Place place, NameScope scope);

  /**
   * Types {@code {v: base | predicate}}.
   *
   * @param synonyms other names that the value has
   */
  Refinement where(TypeSyntax.Refined refined, List<String> synonyms, Place place, NameScope scope);

  /** Whether a name means some type here, and so is not the name of a field or parameter. */
  boolean isType(Identifier name, JavaType type, NameScope scope);
}
