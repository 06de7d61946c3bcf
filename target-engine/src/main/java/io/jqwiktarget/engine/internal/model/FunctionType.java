package io.jqwiktarget.engine.internal.model;

import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A functional interface. */
public non-sealed interface FunctionType extends JavaType {
  /** What an instance does. Its {@code toString} is the instance's too. */
  interface Body {
    @Nullable Object apply(@Nullable Object[] arguments);
  }

  /** The one abstract method. */
  Method method();

  /** Where the interface's type arguments stand in each parameter, and last in the result. */
  List<TypeTemplate> templates();

  /** What the interface itself says of each parameter, and last of the result. */
  List<TypeUse> declarations();

  List<JavaType> parameters();

  /** Null where the function is void. */
  @Nullable JavaType result();

  /** An instance whose one abstract method runs the body. Default methods work as declared. */
  Object implement(Body body);

  @Override
  default Form form() {
    return Form.FUNCTION;
  }
}
