package io.jqwiktarget.engine.internal.model.generics;

import io.jqwiktarget.engine.internal.model.TypeTemplate;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.internal.model.UnboundType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A class, with what stands for its type variables.
 *
 * @param templates for each variable, its place among the arguments of the type being derived
 */
public record AppliedClass(
    Class<?> raw,
    Map<TypeVariable<?>, TypeUse> uses,
    Map<TypeVariable<?>, TypeTemplate> templates) {

  public static AppliedClass of(TypeUse use) {
    AppliedClass instance = new AppliedClass(use.raw(), new HashMap<>(), new HashMap<>());
    TypeVariable<?>[] variables = use.raw().getTypeParameters();
    for (int i = 0; i < Math.min(variables.length, use.arguments().size()); i++) {
      instance.uses.put(variables[i], use.arguments().get(i));
      instance.templates.put(variables[i], new TypeTemplate.Argument(i));
    }
    return instance;
  }

  /** The class applied to its arguments. */
  public TypeUse use() {
    List<TypeUse> arguments = new ArrayList<>();
    for (TypeVariable<?> variable : raw.getTypeParameters()) {
      TypeUse use = uses.get(variable);
      arguments.add(use != null ? use : UnboundType.use(variable.getName(), Types.erase(variable)));
    }
    return TypeUse.of(raw, arguments.toArray(new TypeUse[0]));
  }

  /** Binds the variables of every supertype as well. */
  public AppliedClass withSupertypes(TypeUseReader reader) {
    AppliedClass all = new AppliedClass(raw, new HashMap<>(uses), new HashMap<>(templates));
    for (Map.Entry<TypeVariable<?>, AnnotatedType> above :
        Supertypes.typeArguments(raw).entrySet()) {
      AnnotatedType argument = above.getValue();
      all.uses.put(above.getKey(), reader.read(argument, List.of(), all.uses, raw.getSimpleName()));
      all.templates.put(above.getKey(), all.template(argument.getType()));
    }
    return all;
  }

  /** A subtype as one of this type, or null where its type arguments rule that out. */
  public @Nullable AppliedClass narrow(Class<?> subtype) {
    List<Type> parents = new ArrayList<>(List.of(subtype.getGenericInterfaces()));
    if (subtype.getSuperclass() != null) {
      parents.add(subtype.getGenericSuperclass());
    }
    AppliedClass narrowed = new AppliedClass(subtype, new HashMap<>(), new HashMap<>());
    for (Type parent : parents) {
      Class<?> erased = Types.erase(parent);
      if (raw.isAssignableFrom(erased)) {
        AppliedClass above = erased == raw ? this : narrow(erased);
        return above != null && narrowed.unify(parent, above) ? narrowed : null;
      }
    }
    return narrowed;
  }

  private boolean unify(Type parent, AppliedClass above) {
    if (parent instanceof ParameterizedType applied) {
      Type[] patterns = applied.getActualTypeArguments();
      for (int i = 0; i < patterns.length; i++) {
        TypeVariable<?> variable = above.raw.getTypeParameters()[i];
        TypeUse actual = above.uses.get(variable);
        if (actual != null
            && !servesEvery(variable, patterns[i])
            && !unify(patterns[i], actual, above.template(variable))) {
          return false;
        }
      }
    }
    return true;
  }

  /** A leaf such as {@code enum Nil implements Seq<Object>} is cast to every type argument. */
  private boolean servesEvery(TypeVariable<?> variable, Type pattern) {
    if (pattern instanceof TypeVariable || Types.erase(pattern) != Types.erase(variable)) {
      return false;
    }
    return raw.isEnum()
        || (!Modifier.isAbstract(raw.getModifiers())
            && Arrays.stream(raw.getDeclaredFields())
                .allMatch(field -> Modifier.isStatic(field.getModifiers())));
  }

  private boolean unify(Type pattern, TypeUse actual, TypeTemplate template) {
    Class<?> erased = Types.erase(pattern);
    Class<?> given = Types.box(actual.raw());
    boolean unknown = UnboundType.on(actual) != null;
    if (pattern instanceof TypeVariable<?> variable) {
      if (!erased.isAssignableFrom(given)) {
        return unknown;
      }
      TypeUse earlier = uses.putIfAbsent(variable, actual);
      templates.putIfAbsent(variable, template);
      return unknown || earlier == null || Types.box(earlier.raw()) == given;
    }
    if (unknown || erased != given) {
      return unknown || given.isAssignableFrom(erased);
    }
    Type[] parts = parts(pattern);
    for (int i = 0; i < Math.min(parts.length, actual.arguments().size()); i++) {
      if (!unify(parts[i], actual.arguments().get(i), TypeTemplate.PLAIN)) {
        return false;
      }
    }
    return true;
  }

  public TypeTemplate template(Type type) {
    if (type instanceof TypeVariable<?> variable) {
      return templates.getOrDefault(variable, TypeTemplate.PLAIN);
    }
    if (type instanceof WildcardType wildcard) {
      Type[] lower = wildcard.getLowerBounds();
      return template(lower.length > 0 ? lower[0] : wildcard.getUpperBounds()[0]);
    }
    List<TypeTemplate> arguments = new ArrayList<>();
    for (Type part : parts(type)) {
      arguments.add(template(part));
    }
    return applied(arguments);
  }

  public static TypeTemplate applied(List<TypeTemplate> arguments) {
    for (TypeTemplate argument : arguments) {
      if (argument != TypeTemplate.PLAIN) {
        return new TypeTemplate.Applied(List.copyOf(arguments));
      }
    }
    return TypeTemplate.PLAIN;
  }

  private static Type[] parts(Type type) {
    if (type instanceof GenericArrayType array) {
      return new Type[] {array.getGenericComponentType()};
    }
    return type instanceof ParameterizedType p ? p.getActualTypeArguments() : new Type[0];
  }
}
