package io.jqwiktarget.engine.internal.model.derive;

import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DeclaredPlace;
import io.jqwiktarget.engine.internal.model.FunctionType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.NotEnumerable;
import io.jqwiktarget.engine.internal.model.OpaqueType;
import io.jqwiktarget.engine.internal.model.Pointers;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.model.TypeTemplate;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.internal.model.UnboundType;
import io.jqwiktarget.engine.internal.model.builder.AccessorBlueprints;
import io.jqwiktarget.engine.internal.model.container.AdaptedContainer;
import io.jqwiktarget.engine.internal.model.container.ContainerClass;
import io.jqwiktarget.engine.internal.model.container.JdkContainer;
import io.jqwiktarget.engine.internal.model.data.AdaptedBlueprints;
import io.jqwiktarget.engine.internal.model.data.Blueprint;
import io.jqwiktarget.engine.internal.model.data.ConstructorVertex;
import io.jqwiktarget.engine.internal.model.data.DerivedData;
import io.jqwiktarget.engine.internal.model.data.JdkBlueprints;
import io.jqwiktarget.engine.internal.model.function.FunctionalMethod;
import io.jqwiktarget.engine.internal.model.function.ProxiedFunction;
import io.jqwiktarget.engine.internal.model.generics.AppliedClass;
import io.jqwiktarget.engine.internal.model.generics.TypeUseReader;
import io.jqwiktarget.engine.internal.model.scalar.AdaptedScalar;
import io.jqwiktarget.engine.internal.model.scalar.BuiltInScalar;
import io.jqwiktarget.engine.internal.model.scalar.EnumScalar;
import io.jqwiktarget.engine.internal.model.scalar.MentionedScalars;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.AnnotationReader;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.lang.reflect.TypeVariable;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Interns types. A type is first made without its fields, which a work list fills in, so that
 * recursion among types needs no recursion here.
 */
final class Deriver {
  /** Only a type that grows as it recurses has this many class names in it. */
  private static final int MAX_TYPE_SIZE = 100;

  private final AnnotationReader annotations;
  private final TypeUseReader reader;
  private final AdapterRegistry adapters;
  private final Map<Class<?>, List<String>> exposed;
  private final Map<Object, JavaType> types = new HashMap<>();
  private final Map<Object, ConstructorVertex> vertices = new HashMap<>();
  private final Set<Class<?>> carriers = new HashSet<>();
  private final List<SpecText> definitions = new ArrayList<>();

  private final Map<DeclaredPlace, Targetable<?>> adapted = new HashMap<>();
  private Pointers pointers = Pointers.NONE;
  private Mentions mentions = Mentions.NONE;

  private final List<Object> newKeys = new ArrayList<>();
  private final Deque<Unfilled> unfilled = new ArrayDeque<>();

  private record Unfilled(JavaType type, TypeUse use) {}

  Deriver(
      AnnotationReader annotations,
      TypeUseReader reader,
      AdapterRegistry adapters,
      Map<Class<?>, List<String>> exposed) {
    this.annotations = annotations;
    this.reader = reader;
    this.adapters = adapters;
    this.exposed = exposed;
  }

  /** As {@link TypeModel#exposing}. */
  Deriver exposing(Class<?> owner, List<String> fields) {
    List<String> names = new ArrayList<>(exposed.getOrDefault(owner, List.of()));
    names.addAll(fields);
    Deriver fresh = anew(adapters);
    fresh.exposed.put(owner, names);
    return fresh;
  }

  /** One that has derived nothing yet. */
  Deriver anew(AdapterRegistry others) {
    Deriver fresh = new Deriver(annotations, reader, others, new HashMap<>(exposed));
    fresh.definitions.addAll(definitions);
    fresh.adapted.putAll(adapted);
    fresh.pointers = pointers;
    fresh.mentions = mentions;
    return fresh;
  }

  /** As {@link TypeModel#with}. */
  Deriver with(Pointers others) {
    Deriver fresh = anew(adapters);
    fresh.pointers = others;
    return fresh;
  }

  /** As {@link TypeModel#adapting}. */
  Deriver adapting(DeclaredPlace place, Targetable<?> adapter) {
    Deriver fresh = anew(adapters);
    fresh.adapted.put(place, adapter);
    return fresh;
  }

  /** As {@link TypeModel#mentioning}. */
  @Nullable Deriver mentioning(OpaqueType sampled, Predicate<DeclaredPlace> isGenerated) {
    TypeUse part = mentions.sampledPart(sampled.use());
    Mentions more = part == null ? null : mentions.with(part);
    if (part == null || more == null) {
      return null;
    }
    if (part.adapter() instanceof Mentions.Mark mark && isGenerated.test(mark.place())) {
      // Annotations that would have guided the sampling must not be lost without a word.
      String place = "a %s that a refinement mentions".formatted(sampled.name());
      annotations.checkPlace(
          part,
          new AnnotationReader.Place(
              AnnotationReader.Place.Kind.FIELD, place, Types.name(part), false, part.scope()));
    }
    Deriver fresh = anew(adapters);
    fresh.mentions = more;
    return fresh;
  }

  /** As {@link TypeModel#constrained}. */
  TypeUse constrained(TypeUse use, DeclaredPlace place, String name) {
    return mentions.constrain(use, place, annotations, name);
  }

  /** As {@link TypeModel#withSteps}. */
  Deriver withSteps(List<String> steps) {
    Deriver fresh = anew(adapters);
    Comparator<String> byScale = Comparator.comparing(step -> new BigDecimal(step).scale());
    fresh.mentions =
        new Mentions(null, steps.stream().filter(Mentions::isDecimal).max(byScale).orElse(null));
    return fresh;
  }

  boolean isAdapted(DeclaredPlace place) {
    return adapted.containsKey(place);
  }

  /** The type of a declaration, with the adapters that places within it were given. */
  private JavaType internDeclared(DeclaredPlace whole, TypeUse declared) {
    TypeUse use = Types.withoutRefinements(declared);
    for (Map.Entry<DeclaredPlace, Targetable<?>> one : adapted.entrySet()) {
      if (one.getKey().declaration().equals(whole.declaration())) {
        use = one.getKey().adapt(use, one.getValue());
      }
    }
    return intern(mentions.mark(use, whole, adapters));
  }

  AdapterRegistry adapters() {
    return adapters;
  }

  JavaType derive(TypeUse use) {
    try {
      JavaType type = internDeclared(DeclaredPlace.of(use), use);
      List<DerivedData> filled = new ArrayList<>();
      while (!unfilled.isEmpty()) {
        Unfilled next = unfilled.pop();
        if (next.type() instanceof DerivedData data) {
          fill(data);
          filled.add(data);
        } else {
          fill((ProxiedFunction) next.type(), next.use());
        }
      }
      for (DerivedData data : filled) {
        data.complete();
      }
      newKeys.clear();
      return type;
    } finally {
      // After an error, no half-made type stays behind.
      for (Object key : newKeys) {
        types.remove(key);
        vertices.remove(key);
      }
      newKeys.clear();
      unfilled.clear();
    }
  }

  List<SpecText> definitions() {
    return List.copyOf(definitions);
  }

  private JavaType intern(TypeUse use) {
    if (Types.size(use) > MAX_TYPE_SIZE) {
      throw new TargetException(
          ("The type %s... has grown past %s class names. A type that holds itself at ever larger"
                  + " type arguments, as Nest<T> holds Nest<List<T>>, has no end. Use a type whose"
                  + " recursion keeps its type arguments.")
              .formatted(Types.name(use).substring(0, 60), MAX_TYPE_SIZE));
    }
    try {
      if (UnboundType.on(use) != null) {
        throw new NotEnumerable("it is a type variable or wildcard for which no type is stated");
      }
      Targetable<?> adapter = adapters.find(use);
      if (adapter instanceof Mentions.Mark mark) {
        ScalarType scalar = MentionedScalars.of(use.raw());
        if (mentions.has(mark) && scalar != null) {
          return scalar;
        }
        adapter = mentions.has(mark) ? mentions.decimals(use) : null;
      }
      if (adapter == null && !adapters.opens(use.raw())) {
        rejectUnsupported(use.raw());
      }
      List<Object> key = key(use, adapter);
      JavaType type = types.get(key);
      if (type == null) {
        type = create(use, adapter);
        types.put(key, type);
        newKeys.add(key);
      }
      return type;
    } catch (NotEnumerable e) {
      // Its annotations stay part of an opaque type, because they guide its filler.
      TypeUse key = Types.withNullable(use, false);
      return types.computeIfAbsent(key, k -> new OpaqueType(Types.name(use), key, e.reason()));
    }
  }

  private static void rejectUnsupported(Class<?> raw) throws NotEnumerable {
    boolean supported =
        !Types.isJdk(raw)
            || raw.isEnum()
            || BuiltInScalar.of(raw) != null
            || ContainerClass.of(raw) != null
            || JdkBlueprints.covers(raw)
            || FunctionalMethod.of(raw) != null;
    if (!supported) {
      throw new NotEnumerable(
          switch (raw.getName()) {
            case "double", "float", "java.lang.Double", "java.lang.Float" ->
                "it is a floating-point number";
            case "java.lang.Object" -> "any class could stand for it";
            case "void", "java.lang.Void" -> "it has no values";
            case "java.math.BigDecimal" -> "its scale is not stated";
            default -> "it is a class of the JDK that has no adapter";
          });
    }
  }

  private List<Object> key(TypeUse use, @Nullable Targetable<?> adapter) {
    List<Object> key = new ArrayList<>();
    key.add(use.raw());
    if (adapter != null) {
      key.add(adapter);
    }
    for (TypeUse argument : Types.arguments(use)) {
      key.add(intern(argument));
      key.add(argument.nullable());
    }
    return key;
  }

  private JavaType create(TypeUse use, @Nullable Targetable<?> adapter) throws NotEnumerable {
    Class<?> raw = use.raw();
    collectDefinitions(raw);
    if (adapter instanceof Targetable.Scalar<?> scalar) {
      return new AdaptedScalar<>(scalar);
    }
    if (adapter instanceof Targetable.Container<?, ?> wrapper) {
      TypeUse contents = AdaptedBlueprints.contents(AppliedClass.of(use), wrapper);
      ContainerClass built = Objects.requireNonNull(ContainerClass.of(contents.raw()));
      return new AdaptedContainer<>(use, wrapper, container(contents, built));
    }
    JavaType builtIn = adapter == null && !adapters.opens(raw) ? builtIn(use) : null;
    if (builtIn != null) {
      return builtIn;
    }
    List<Blueprint> blueprints =
        adapter == null && JdkBlueprints.covers(raw)
            ? JdkBlueprints.of(use)
            : Hierarchy.blueprints(use, adapter, reader, adapters, exposed);
    List<JavaType> arguments = new ArrayList<>();
    for (TypeUse argument : Types.arguments(use)) {
      arguments.add(intern(argument));
    }
    DerivedData data = new DerivedData(use, arguments, blueprints);
    unfilled.push(new Unfilled(data, use));
    return data;
  }

  private @Nullable JavaType builtIn(TypeUse use) throws NotEnumerable {
    Class<?> raw = use.raw();
    ContainerClass container = ContainerClass.of(raw);
    if (container != null) {
      return container(use, container);
    }
    if (raw.isEnum()) {
      if (raw.getEnumConstants().length == 0) {
        throw new NotEnumerable("it is an enum without constants");
      }
      return new EnumScalar(raw);
    }
    if (FunctionalMethod.of(raw) != null && !AccessorBlueprints.isGenerated(raw)) {
      ProxiedFunction function = new ProxiedFunction(use);
      unfilled.push(new Unfilled(function, use));
      return function;
    }
    return BuiltInScalar.of(raw);
  }

  private ContainerType container(TypeUse use, ContainerClass built) throws NotEnumerable {
    if (built.kind == ContainerType.Kind.STRING) {
      return new JdkContainer(use, built, intern(TypeUse.of(char.class)), false);
    }
    List<TypeUse> arguments = Types.arguments(use);
    JavaType first = intern(arguments.get(0));
    boolean isMap = built.kind == ContainerType.Kind.MAP;
    if (isMap || built.kind == ContainerType.Kind.SET) {
      String role = isMap ? "keys" : "elements";
      if (first instanceof OpaqueType || first instanceof FunctionType) {
        throw new NotEnumerable(
            "its %s must differ, and those of %s cannot be enumerated"
                .formatted(role, first.name()));
      }
      if (built.isSorted() && !Comparable.class.isAssignableFrom(Types.box(first.raw()))) {
        throw new NotEnumerable("it is sorted, but its " + role + " are not Comparable");
      }
    }
    if (isMap) {
      TypeUse entry = TypeUse.of(Map.Entry.class, arguments.get(0), arguments.get(1));
      return new JdkContainer(use, built, intern(entry), false);
    }
    return new JdkContainer(use, built, first, arguments.get(0).nullable());
  }

  private void fill(DerivedData data) {
    for (Blueprint blueprint : data.blueprints()) {
      collectDefinitions(blueprint.owner().raw());
      TypeUse owner = Types.withoutRefinements(blueprint.owner());
      List<Object> key = key(owner, owner.adapter());
      key.add(blueprint.name());
      ConstructorVertex vertex = vertices.get(key);
      if (vertex == null) {
        vertex = new ConstructorVertex(blueprint, pointers);
        vertices.put(key, vertex);
        newKeys.add(key);
        for (Blueprint.Slot slot : blueprint.slots()) {
          vertex.fieldTypes.add(
              internDeclared(DeclaredPlace.ofField(owner.raw(), slot.name()), slot.use()));
        }
      }
      data.vertices().add(vertex);
    }
  }

  private void fill(ProxiedFunction function, TypeUse use) {
    Method method = function.method();
    AppliedClass instance = AppliedClass.of(use).withSupertypes(reader);
    Map<TypeVariable<?>, TypeUse> bindings = instance.uses();
    List<TypeTemplate> templates = new ArrayList<>();
    List<TypeUse> declarations = new ArrayList<>();
    List<JavaType> parameters = new ArrayList<>();
    for (AnnotatedType parameter : method.getAnnotatedParameterTypes()) {
      TypeUse declared = reader.read(parameter, List.of(), bindings, function.name());
      declarations.add(declared);
      parameters.add(internDeclared(DeclaredPlace.of(declared), declared));
      templates.add(instance.template(parameter.getType()));
    }
    TypeUse declared =
        reader.read(method.getAnnotatedReturnType(), List.of(), bindings, function.name());
    declarations.add(declared);
    templates.add(instance.template(method.getGenericReturnType()));
    JavaType result = internDeclared(DeclaredPlace.of(declared), declared);
    function.define(
        parameters, Types.box(result.raw()) == Void.class ? null : result, templates, declarations);
  }

  /** A subtype brings the definitions of its supertypes, which speak of it too. */
  private void collectDefinitions(@Nullable Class<?> type) {
    if (type == null || type.isArray() || Types.isJdk(type) || carriers.contains(type)) {
      return;
    }
    for (SpecText text : annotations.definitions(type)) {
      if (!definitions.contains(text)) {
        definitions.add(text);
      }
    }
    carriers.add(type);
    collectDefinitions(type.getSuperclass());
    for (Class<?> parent : type.getInterfaces()) {
      collectDefinitions(parent);
    }
  }
}
