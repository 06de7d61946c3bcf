package io.jqwiktarget.engine.internal.typing;

import io.jqwiktarget.engine.internal.model.TypeModel;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.typed.Contract;
import io.jqwiktarget.engine.spec.SpecText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The way from spec text and Java declarations to a {@link Contract}. */
public final class Contracts {
  private Contracts() {}

  /**
   * Types the refinements of a method's parameters and result.
   *
   * @param layers definitions, nearest first. Each layer shadows the later ones, which end with
   *     those that data types carry and then the prelude.
   */
  public static Contract compile(
      TypeModel model,
      List<List<SpecText>> layers,
      List<Declaration> parameters,
      @Nullable TypeUse result) {
    throw new UnsupportedOperationException();
  }

  /** The signatures in the order written, nearest layer first. Several may share a name. */
  public static List<Signature> signatures(List<List<SpecText>> layers) {
    throw new UnsupportedOperationException();
  }

  /**
   * Types one of {@link #signatures} against a method. Every parameter is generated.
   *
   * @param parameterTypes one for each of the signature's parameters, a receiver included
   * @param result null where the method is void
   */
  public static Contract compileSignature(
      TypeModel model,
      List<List<SpecText>> layers,
      Signature signature,
      List<TypeUse> parameterTypes,
      @Nullable TypeUse result) {
    throw new UnsupportedOperationException();
  }
}
