package io.jqwiktarget.engine.internal.contract;

import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.internal.link.Links;
import io.jqwiktarget.engine.internal.loop.ScopedContract;
import io.jqwiktarget.engine.internal.model.Pointers;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import io.jqwiktarget.engine.internal.model.kotlin.KotlinMetadata;
import io.jqwiktarget.engine.internal.typed.Contract;
import io.jqwiktarget.engine.internal.typing.Declaration;
import io.jqwiktarget.engine.internal.typing.SignatureHeading;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spi.AnnotationReader;
import io.jqwiktarget.engine.spi.ContractBuilder;
import io.jqwiktarget.engine.spi.WrittenType;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The one way from declarations to a contract. */
public final class ContractCompiler implements ContractBuilder {
  private final AnnotationReader readers;
  private final TypeModel model;
  private final Map<TypeVariable<?>, AnnotatedType> typeVariables;
  private final List<Declaration> parameters = new ArrayList<>();
  private final List<Bounds> bounds = new ArrayList<>();
  private final Set<SpecText> carriedByAnnotations = new LinkedHashSet<>();
  private final List<Class<?>> homes = new ArrayList<>();
  private @Nullable TypeUse result;

  public ContractCompiler(
      List<Targetable<?>> adapters, Map<TypeVariable<?>, AnnotatedType> typeVariables) {
    this.readers = new InstalledReaders(adapters);
    this.model = new TypeModel(readers, adapters);
    this.typeVariables = typeVariables;
  }

  public TypeModel model() {
    return model;
  }

  @Override
  public TypeUse read(AnnotatedType type, List<Annotation> onDeclaration, String place) {
    return read(model, type, onDeclaration, place);
  }

  private TypeUse read(
      TypeModel reader, AnnotatedType type, List<Annotation> onDeclaration, String place) {
    Map<TypeVariable<?>, TypeUse> bindings = new HashMap<>();
    for (Map.Entry<TypeVariable<?>, AnnotatedType> bound : typeVariables.entrySet()) {
      bindings.put(bound.getKey(), reader.read(bound.getValue(), List.of(), bindings, place));
    }
    return reader.read(type, onDeclaration, bindings, place);
  }

  @Override
  public TypeUse assemble(
      Class<?> raw, List<WrittenType> arguments, List<Annotation> annotations, String place) {
    TypeUse bare = TypeUse.of(raw, arguments.toArray(new TypeUse[0]));
    return new TypeUse(
        raw,
        bare.arguments(),
        readers.refinements(annotations, bare, place),
        readers.nullable(annotations),
        readers.adapter(annotations, raw),
        Bounds.DEFAULT,
        annotations);
  }

  @Override
  public void generate(
      @Nullable String name,
      String place,
      WrittenType type,
      List<SpecText> refinements,
      Bounds scope) {
    TypeUse use = refine(type, refinements);
    new AnnotationAudit(model, readers, scope, carriedByAnnotations)
        .check(use, AnnotationReader.Place.Kind.PARAMETER, place);
    parameters.add(new Declaration(name, use, true));
    bounds.add(scope);
  }

  @Override
  public void supply(@Nullable String name, String place, AnnotatedType type) {
    TypeUse use = read(new TypeModel(AnnotationReader.NONE, List.of()), type, List.of(), place);
    parameters.add(new Declaration(name, use, false));
    bounds.add(Bounds.DEFAULT);
  }

  @Override
  public void requireReadable(Method method) {
    KotlinMetadata.requireNoValueClass(method);
  }

  @Override
  public void lookBeside(Class<?> home) {
    homes.add(home);
  }

  @Override
  public void returns(WrittenType type, List<SpecText> refinements) {
    result = refine(type, refinements);
  }

  @Override
  public ScopedContract compile(List<List<SpecText>> definitions) {
    return compile(
        types -> Contracts.compile(types, homes, withCarried(definitions), parameters, result));
  }

  /** As {@link #compile}, with one of the definitions' signatures to name and refine them all. */
  public ScopedContract compile(List<List<SpecText>> definitions, SignatureHeading signature) {
    List<TypeUse> types = parameters.stream().map(Declaration::type).toList();
    return compile(
        in ->
            Contracts.compileSignature(
                in, homes, withCarried(definitions), signature, types, result));
  }

  /** In a graph any field may point at any object, so none needs to be a link. */
  private ScopedContract compile(Function<TypeModel, Contract> typer) {
    if (hasGraph()) {
      return new ScopedContract(
          typer.apply(modelWithSteps().with(new Pointers(Map.of(), true))), bounds);
    }
    Links.Resolved links = Links.resolve(modelWithSteps(), typer);
    return new ScopedContract(links.contract(), bounds, links.refusal());
  }

  private TypeModel modelWithSteps() {
    List<String> steps = new ArrayList<>();
    for (Bounds scope : bounds) {
      scope.step().ifPresent(steps::add);
      scope.fields().values().forEach(field -> field.step().ifPresent(steps::add));
    }
    return model.withSteps(steps);
  }

  private boolean hasGraph() {
    for (Bounds scope : bounds) {
      if (scope.objects().isPresent()) {
        return true;
      }
    }
    return false;
  }

  private List<List<SpecText>> withCarried(List<List<SpecText>> definitions) {
    List<List<SpecText>> layers = new ArrayList<>(definitions);
    layers.add(List.copyOf(carriedByAnnotations));
    return layers;
  }

  private static TypeUse refine(WrittenType type, List<SpecText> refinements) {
    TypeUse use = (TypeUse) type;
    List<SpecText> texts = new ArrayList<>(refinements);
    texts.addAll(use.refinements());
    return use.withRefinements(texts);
  }
}
