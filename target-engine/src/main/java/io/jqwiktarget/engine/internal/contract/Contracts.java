package io.jqwiktarget.engine.internal.contract;

import io.jqwiktarget.engine.internal.builtin.BuiltIns;
import io.jqwiktarget.engine.internal.model.DeclaredPlace;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import io.jqwiktarget.engine.internal.source.Wording;
import io.jqwiktarget.engine.internal.syntax.Definition;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.syntax.Phrase;
import io.jqwiktarget.engine.internal.typed.Contract;
import io.jqwiktarget.engine.internal.typing.ContractTyper;
import io.jqwiktarget.engine.internal.typing.Declaration;
import io.jqwiktarget.engine.internal.typing.SignatureHeading;
import io.jqwiktarget.engine.internal.typing.definitions.Definitions;
import io.jqwiktarget.engine.internal.typing.javatypes.AdapterWanted;
import io.jqwiktarget.engine.internal.typing.javatypes.HiddenFieldsNamed;
import io.jqwiktarget.engine.internal.typing.javatypes.JavaNames;
import io.jqwiktarget.engine.internal.typing.javatypes.SampledValueMentioned;
import io.jqwiktarget.engine.internal.validation.ValidType;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The way from spec text and Java declarations to a {@link Contract}. */
public final class Contracts {
  private Contracts() {}

  /** For a spec that names every class in full, or by a type in use. */
  public static Contract compile(
      TypeModel model,
      List<List<SpecText>> layers,
      List<Declaration> parameters,
      @Nullable TypeUse result) {
    return compile(model, List.of(), layers, parameters, result);
  }

  /**
   * Types the refinements of a method's parameters and result.
   *
   * @param homes the classes beside which Java rules are looked for, such as the test class
   * @param layers definitions, nearest first. Each layer shadows the later ones, which end with
   *     those that data types carry and then the prelude.
   */
  public static Contract compile(
      TypeModel model,
      List<Class<?>> homes,
      List<List<SpecText>> layers,
      List<Declaration> parameters,
      @Nullable TypeUse result) {
    return type(model, homes, layers, parameters, result, null);
  }

  private static Contract type(
      TypeModel model,
      List<Class<?>> homes,
      List<List<SpecText>> layers,
      List<Declaration> parameters,
      @Nullable TypeUse result,
      @Nullable SignatureHeading signature) {
    try {
      return attempt(model, homes, layers, parameters, result, signature);
    } catch (AdapterWanted wanted) {
      return type(wanted.adapt(model), homes, layers, parameters, result, signature);
    } catch (HiddenFieldsNamed named) {
      return type(named.expose(model), homes, layers, parameters, result, signature);
    } catch (TargetException error) {
      if (error.getCause() instanceof SampledValueMentioned sampled) {
        TypeModel next = model.mentioning(sampled.type(), place -> isGenerated(place, parameters));
        if (next != null) {
          return type(next, homes, layers, parameters, result, signature);
        }
      }
      // The spec may speak of the fields of what was taken for a container.
      for (Class<?> collection : model.libraryCollections()) {
        try {
          return type(model.withInsides(collection), homes, layers, parameters, result, signature);
        } catch (TargetException withFields) {
          error.addSuppressed(withFields);
        }
      }
      throw error;
    }
  }

  private static boolean isGenerated(DeclaredPlace place, List<Declaration> parameters) {
    return !(place.declaration() instanceof TypeUse)
        || parameters.stream()
            .anyMatch(one -> one.generated() && one.type().equals(place.declaration()));
  }

  /** The types of supplied parameters are left alone, unless they may bring a missing name. */
  private static Contract attempt(
      TypeModel model,
      List<Class<?>> homes,
      List<List<SpecText>> layers,
      List<Declaration> parameters,
      @Nullable TypeUse result,
      @Nullable SignatureHeading signature) {
    try {
      return new ContractTyper(
              model, BuiltIns.ALL, ValidType::new, homes, layers, parameters, result, false)
          .type(signature);
    } catch (TargetException first) {
      if (parameters.stream().allMatch(Declaration::generated)) {
        throw first;
      }
      ContractTyper wider;
      try {
        wider =
            new ContractTyper(
                model, BuiltIns.ALL, ValidType::new, homes, layers, parameters, result, true);
      } catch (TargetException unrelated) {
        throw first;
      }
      return wider.type(signature);
    }
  }

  /** The signatures in the order written, nearest layer first. Several may share a name. */
  public static List<SignatureHeading> signatures(List<List<SpecText>> layers) {
    List<SignatureHeading> signatures = new ArrayList<>();
    for (Definition.MethodType signature : new Definitions(layers, List.of()).signatures()) {
      List<String> names = new ArrayList<>();
      for (Phrase parameter : signature.parameters()) {
        names.add(parameterName(parameter, names.size()));
      }
      Identifier owner = signature.owner();
      Identifier name = signature.name();
      signatures.add(
          new SignatureHeading(
              owner == null ? null : owner.text(), name.text(), List.copyOf(names), name.span()));
    }
    return signatures;
  }

  private static String parameterName(Phrase parameter, int index) {
    Identifier bare = parameter.bareName();
    if (bare != null && !bare.isCapitalized() && !JavaNames.isReserved(bare.text())) {
      return bare.text();
    }
    return parameter.label() != null ? parameter.label().text() : "arg" + index;
  }

  /**
   * Types one of {@link #signatures} against a method. Every parameter is generated.
   *
   * @param parameterTypes one for each of the signature's parameters, a receiver included
   * @param result null where the method is void
   */
  public static Contract compileSignature(
      TypeModel model,
      List<Class<?>> homes,
      List<List<SpecText>> layers,
      SignatureHeading signature,
      List<TypeUse> parameterTypes,
      @Nullable TypeUse result) {
    if (parameterTypes.size() != signature.parameterCount()) {
      throw signature
          .span()
          .error(
              "The signature has "
                  + Wording.count(signature.parameterCount(), "parameter")
                  + ", but the method has "
                  + parameterTypes.size()
                  + ". That of an instance method names the receiver first.");
    }
    List<Declaration> parameters = new ArrayList<>();
    for (TypeUse type : parameterTypes) {
      parameters.add(new Declaration(null, type, true));
    }
    return type(model, homes, layers, parameters, result, signature);
  }
}
