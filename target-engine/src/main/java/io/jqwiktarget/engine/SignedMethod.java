package io.jqwiktarget.engine;

import io.jqwiktarget.engine.internal.contract.ContractCompiler;
import io.jqwiktarget.engine.internal.loop.ScopedContract;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import io.jqwiktarget.engine.internal.typing.SignatureHeading;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A method with a signature, as a member of the class under test, which may inherit it. */
record SignedMethod(Class<?> owner, Method method, SignatureHeading signature) {

  ScopedContract compile(Settings settings) {
    ContractCompiler compiler = settings.compiler();
    compiler.lookBeside(owner);
    compiler.requireReadable(method);
    TypeModel model = compiler.model();
    Map<TypeVariable<?>, TypeUse> bindings = new HashMap<>();
    List<TypeUse> types = new ArrayList<>();
    if (!ClassMethods.isStatic(method)) {
      List<TypeUse> arguments = new ArrayList<>();
      for (TypeVariable<?> variable : owner.getTypeParameters()) {
        arguments.add(stated(variable, settings));
      }
      types.add(TypeUse.of(owner, arguments.toArray(new TypeUse[0])));
      bindings.putAll(model.bindings(types.get(0)));
    }
    for (TypeVariable<?> variable : method.getTypeParameters()) {
      bindings.put(variable, stated(variable, settings));
    }
    for (Parameter parameter : method.getParameters()) {
      String name = signature.parameterNames().get(types.size());
      types.add(
          model.read(
              parameter.getAnnotatedType(), List.of(parameter.getAnnotations()), bindings, name));
    }
    for (int i = 0; i < types.size(); i++) {
      String name = signature.parameterNames().get(i);
      compiler.generate(null, name, types.get(i), List.of(), settings.bounds);
    }
    if (method.getReturnType() != void.class) {
      List<Annotation> annotations = List.of(method.getAnnotations());
      compiler.returns(
          model.read(method.getAnnotatedReturnType(), annotations, bindings, "result"), List.of());
    }
    return compiler.compile(settings.layers, signature);
  }

  private static TypeUse stated(TypeVariable<?> variable, Settings settings) {
    String name = variable.getName();
    TypeUse use = settings.typeArguments.get(name);
    if (use == null) {
      throw new TargetException(
          "No type is stated for %s. Choose one, as in typeArgument(\"%s\", Integer.class)."
              .formatted(name, name));
    }
    for (Type bound : variable.getBounds()) {
      Type raw = bound instanceof ParameterizedType applied ? applied.getRawType() : bound;
      if (raw instanceof Class<?> required && !required.isAssignableFrom(use.raw())) {
        throw new TargetException(
            "%s is stated to be %s, but it must extend %s. Choose another type."
                .formatted(name, use.raw().getSimpleName(), required.getSimpleName()));
      }
    }
    return use;
  }
}
