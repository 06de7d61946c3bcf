package io.jqwiktarget.engine.internal.typing.refinements;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.Field;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.TypeTemplate;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.source.Wording;
import io.jqwiktarget.engine.internal.typed.Alias;
import io.jqwiktarget.engine.internal.typed.Argument;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.typing.context.AliasParameter;
import io.jqwiktarget.engine.internal.typing.context.TypingContext;
import io.jqwiktarget.engine.internal.typing.javatypes.JavaNames;
import io.jqwiktarget.engine.internal.typing.javatypes.Place;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.reflect.TypeVariable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Refines the type arguments of Java's generic types. A data type gets an implicit alias with a
 * type parameter for each of its own, which may be recursive as the type is.
 */
final class GenericTypes {
  /** A type argument, which is fitted to each place where it turns out to stand. */
  interface Fitter {
    Refinement at(Place place);
  }

  private record Instance(Alias alias, List<AliasParameter<Place>> slots) {}

  private record Unchecked(AliasParameter<Place> slot, Fitter fitter, Place place) {}

  private final TypingContext context;
  private final Map<DataType, Instance> instances = new HashMap<>();
  private final Deque<Unchecked> unchecked = new ArrayDeque<>();

  GenericTypes(TypingContext context) {
    this.context = context;
  }

  static Refinement parameter(AliasParameter<Place> slot, Place place) {
    return new Refinement.Parameter(slot.use(place.type(), new Place(place.type(), place.name())));
  }

  /** Gives a type parameter its argument. */
  void supply(AliasParameter<Place> slot, Fitter argument, List<Argument> arguments) {
    slot.supply(
        context.work,
        arguments,
        (place, parameter) -> {
          Refinement type = argument.at(place);
          return type instanceof Refinement.Parameter source
              ? new Argument.Forward(parameter, source.variable())
              : new Argument.Type(parameter, type);
        });
  }

  /**
   * The values whose type arguments are each in a type. Null is not one.
   *
   * @param name the type's name in the spec, or empty where no spec wrote it
   */
  Refinement apply(Span span, String name, List<Fitter> arguments, Place place) {
    JavaType type = place.type();
    if (type instanceof ContainerType container) {
      Place elements = place.elements(container);
      if (arguments.size() == 1
          && (container.kind() != ContainerType.Kind.MAP || name.equals("Seq"))) {
        return new Refinement.Elements(span, arguments.get(0).at(elements));
      }
      if (arguments.size() == 2 && container.kind() == ContainerType.Kind.MAP) {
        return new Refinement.Elements(span, single(span, 0, arguments, elements));
      }
    } else if (Sorts.isOptional(type) && arguments.size() == 1) {
      return single(span, 1, arguments, place);
    } else if (type instanceof DataType && JavaNames.takesOtherArguments(type.raw(), name)) {
      throw place.misfit(
          span,
          "The type arguments of %s are not those of %s. Write %2$s, with its own."
              .formatted(name, type.raw().getSimpleName()));
    } else if (type instanceof DataType data && arguments.size() == data.typeArguments().size()) {
      return use(span, name, data, arguments, place);
    }
    throw wrongArity(span, arity(type), arguments.size(), place);
  }

  static TargetException wrongArity(Span span, int arity, int given, Place place) {
    return place.misfit(
        span,
        "The Java type "
            + place.type().name()
            + " takes "
            + Wording.count(arity, "type argument")
            + ", but is given "
            + given
            + ".");
  }

  static int arity(JavaType type) {
    if (type instanceof ContainerType container) {
      return container.kind() == ContainerType.Kind.MAP ? 2 : 1;
    }
    return type instanceof DataType data ? data.typeArguments().size() : 0;
  }

  /** An entry or an optional, where the fields of one constructor are the type arguments. */
  private static Refinement single(Span span, int index, List<Fitter> arguments, Place place) {
    return byField(
        span,
        place,
        (constructor, position, at) ->
            constructor.index() == index ? arguments.get(position).at(at) : Refinement.ANY);
  }

  private interface FieldFitter {
    Refinement at(Constructor constructor, int position, Place place);
  }

  private static Refinement byField(Span span, Place place, FieldFitter fitter) {
    List<Refinement.Case> cases = new ArrayList<>();
    for (Constructor constructor : ((DataType) place.type()).constructors()) {
      List<Variable> variables = new ArrayList<>();
      List<Refinement> types = new ArrayList<>();
      for (Field field : constructor.fields()) {
        variables.add(new Variable(field.name(), Sorts.of(field.type())));
        types.add(fitter.at(constructor, types.size(), place.field(field.name(), field.type())));
      }
      cases.add(
          new Refinement.Case(
              constructor, new Refinement.Fields(List.copyOf(variables), List.copyOf(types))));
    }
    return new Refinement.Cases(span, List.copyOf(cases));
  }

  private Refinement use(Span span, String name, DataType type, List<Fitter> fitters, Place place) {
    Instance instance = instance(span, type, place);
    List<Argument> arguments = new ArrayList<>();
    for (int i = 0; i < fitters.size(); i++) {
      Fitter fitter = fitters.get(i);
      supply(instance.slots().get(i), fitter, arguments);
      // An argument that no field holds, as Left holds no R, must still make sense.
      Place argument = new Place(type.typeArguments().get(i), place.name());
      if (!name.isEmpty()) {
        unchecked.add(new Unchecked(instance.slots().get(i), fitter, argument));
      }
    }
    return new Refinement.Use(span, instance.alias(), Collections.unmodifiableList(arguments));
  }

  private Instance instance(Span span, DataType type, Place place) {
    Instance known = instances.get(type);
    if (known != null) {
      return known;
    }
    List<AliasParameter<Place>> slots = new ArrayList<>();
    TypeVariable<?>[] declared = type.raw().getTypeParameters();
    for (int i = 0; i < type.typeArguments().size(); i++) {
      slots.add(new AliasParameter<>(i < declared.length ? declared[i].getName() : "T"));
    }
    Instance instance = new Instance(new Alias(type.raw().getSimpleName()), slots);
    instances.put(type, instance);
    List<Fitter> parameters = new ArrayList<>();
    for (AliasParameter<Place> slot : slots) {
      parameters.add(at -> parameter(slot, at));
    }
    FieldFitter fields =
        (constructor, position, at) -> {
          Field field = constructor.fields().get(position);
          Refinement inner = fill(span, field.template(), parameters, at);
          return field.nullable() ? Nulls.allow(inner) : inner;
        };
    context.work.add(() -> instance.alias().define(byField(span, place, fields)));
    return instance;
  }

  /** What type arguments say of a value whose declared type is the template. */
  Refinement fill(Span span, TypeTemplate template, List<Fitter> arguments, Place place) {
    if (template instanceof TypeTemplate.Argument argument) {
      return arguments.get(argument.index()).at(place);
    }
    List<TypeTemplate> parts = ((TypeTemplate.Applied) template).arguments();
    List<Fitter> fitters = new ArrayList<>();
    List<Refinement> unreachable = new ArrayList<>();
    for (TypeTemplate part : parts) {
      int position = fitters.size();
      boolean nullable = holdsNull(place.type(), position);
      fitters.add(
          at ->
              nullable
                  ? Nulls.allow(fill(span, part, arguments, at))
                  : fill(span, part, arguments, at));
      if (parts.size() != arity(place.type())) {
        // Nothing can be said of what it holds, so an argument that says anything must fail here.
        unreachable.add(fill(span, part, arguments, place));
      }
    }
    if (parts.isEmpty() || !unreachable.isEmpty()) {
      return Refinement.allOf(unreachable);
    }
    return apply(span, "", fitters, place);
  }

  private static boolean holdsNull(JavaType type, int argument) {
    if (!(type instanceof ContainerType container)) {
      return false;
    }
    if (container.kind() == ContainerType.Kind.MAP
        && container.element() instanceof DataType entry) {
      return argument < 2 && entry.constructors().get(0).fields().get(argument).nullable();
    }
    return container.hasNullableElements();
  }

  /** Types the written arguments that no field holds, for their errors alone. */
  void checkUnusedArguments() {
    while (!unchecked.isEmpty()) {
      Unchecked argument = unchecked.remove();
      if (!argument.slot().isUsed()) {
        argument.fitter().at(argument.place());
        context.work.drain();
      }
    }
  }
}
