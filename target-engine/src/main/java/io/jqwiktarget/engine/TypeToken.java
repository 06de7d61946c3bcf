package io.jqwiktarget.engine;

import io.jqwiktarget.engine.internal.contract.ContractCompiler;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.reflect.AnnotatedParameterizedType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Names a generic Java type.
 *
 * <pre>{@code
 * new TypeToken<Map<String, List<Integer>>>() {}
 * TypeToken.<List<Integer>>of(List.class, Integer.class)
 * }</pre>
 *
 * @param <T> the type
 */
public abstract class TypeToken<T> {
  private final @Nullable TypeUse stated;

  /** Captures the type argument of the anonymous subclass. */
  protected TypeToken() {
    this(null);
  }

  private TypeToken(@Nullable TypeUse stated) {
    this.stated = stated;
  }

  /**
   * Names a class at some type arguments.
   *
   * @param <T> the type
   * @param raw the class
   * @param arguments a class for each of its type parameters
   * @return the token
   */
  public static <T> TypeToken<T> of(Class<? super T> raw, Class<?>... arguments) {
    int expected = raw.getTypeParameters().length;
    if (arguments.length != expected) {
      throw new TargetException(
          ("%s takes %s type argument(s), but %s were given. Pass a class for each, or write the"
                  + " whole type as new TypeToken<...>() {}.")
              .formatted(raw.getSimpleName(), expected, arguments.length));
    }
    TypeUse[] uses = new TypeUse[expected];
    for (int i = 0; i < expected; i++) {
      uses[i] = TypeUse.of(Types.box(arguments[i]));
    }
    return new TypeToken<T>(TypeUse.of(raw, uses)) {};
  }

  final TypeUse use(ContractCompiler compiler, String place) {
    if (stated != null) {
      return stated;
    }
    if (getClass().getSuperclass() == TypeToken.class
        && getClass().getAnnotatedSuperclass() instanceof AnnotatedParameterizedType token) {
      return compiler.read(token.getAnnotatedActualTypeArguments()[0], List.of(), place);
    }
    throw new TargetException(
        "A TypeToken needs its type written out, as in new TypeToken<List<Integer>>() {}.");
  }
}
