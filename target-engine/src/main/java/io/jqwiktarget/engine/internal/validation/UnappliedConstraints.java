package io.jqwiktarget.engine.internal.validation;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.typed.Alias;
import io.jqwiktarget.engine.internal.typed.Binding;
import io.jqwiktarget.engine.internal.typed.Contract;
import io.jqwiktarget.engine.internal.typing.javatypes.TypesInUse;
import io.jqwiktarget.engine.internal.validation.metadata.ConstraintAnnotations;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the generated classes whose constraints no {@code @Valid} reaches. It needs no provider.
 */
public final class UnappliedConstraints {
  private UnappliedConstraints() {}

  /** The simple names of those classes. */
  public static List<String> in(Contract contract) {
    Set<String> names = new LinkedHashSet<>();
    for (Binding parameter : contract.parameters()) {
      if (parameter.role() == Binding.Role.GENERATED) {
        List<JavaType> types = new ArrayList<>(TypesInUse.within(List.of(parameter.type())));
        types.removeAll(parameter.validated().stream().map(Alias::validates).toList());
        for (JavaType type : types) {
          for (Constructor constructor :
              type instanceof DataType data ? data.constructors() : List.<Constructor>of()) {
            if (hasConstraints(constructor.owner())) {
              names.add(constructor.owner().getSimpleName());
            }
          }
        }
      }
    }
    return List.copyOf(names);
  }

  private static boolean hasConstraints(Class<?> type) {
    try {
      return ConstraintAnnotations.areIn(type);
    } catch (LinkageError | TypeNotPresentException unreadable) {
      // A method may name a class that is absent, which is no reason to fail a run.
      return false;
    }
  }
}
