package io.jqwiktarget.engine.internal.typing.refinements;

import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typing.javatypes.Place;
import io.jqwiktarget.engine.spec.SpecText;

/** A type that is worked out from the Java type that it is fitted to. It serves one contract. */
public interface BuiltInType {
  /** Types the text that a built-in type writes. Null is in the result only if the text says so. */
  interface Texts {
    Refinement type(SpecText text, Place place);
  }

  /** An alias or a Java class of the same name hides it. */
  String name();

  /** The type where a spec names it. */
  Refinement at(Span span, Place place, Texts texts);

  /** What the annotations that stand for it say of a parameter or a result. */
  Refinement ofDeclaration(TypeUse use, Place place, Texts texts);
}
