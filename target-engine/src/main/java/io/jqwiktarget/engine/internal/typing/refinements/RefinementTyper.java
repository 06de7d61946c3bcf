package io.jqwiktarget.engine.internal.typing.refinements;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.FunctionType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.OpaqueType;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.source.Wording;
import io.jqwiktarget.engine.internal.syntax.Definition;
import io.jqwiktarget.engine.internal.syntax.ExprSyntax;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.syntax.TypeSyntax;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.typing.context.AliasParameter;
import io.jqwiktarget.engine.internal.typing.context.NameScope;
import io.jqwiktarget.engine.internal.typing.context.TermTyper;
import io.jqwiktarget.engine.internal.typing.context.TypingContext;
import io.jqwiktarget.engine.internal.typing.definitions.Definitions;
import io.jqwiktarget.engine.internal.typing.javatypes.ConstructorNames;
import io.jqwiktarget.engine.internal.typing.javatypes.JavaNames;
import io.jqwiktarget.engine.internal.typing.javatypes.Place;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fits types to Java types. */
public final class RefinementTyper
    implements TypeTyper, TypeSyntax.Visitor<RefinementTyper.Where, Refinement> {
  /** The place that a type is fitted to, and the names in force there. */
  public record Where(Place place, NameScope scope) {}

  private final TypingContext context;
  private final TermTyper expressions;
  private final GenericTypes generics;
  private final AliasTyper aliases;
  private final AnnotationRefinements annotations;
  private final ConstructorForms forms;
  private final ArrowTyper arrows;
  private final BuiltInType builtIn;

  public RefinementTyper(TypingContext context, TermTyper expressions, BuiltInType builtIn) {
    this.builtIn = builtIn;
    this.context = context;
    this.expressions = expressions;
    generics = new GenericTypes(context);
    aliases = new AliasTyper(context, expressions, this, generics);
    annotations = new AnnotationRefinements(context, this, generics);
    forms = new ConstructorForms(context, expressions, this);
    arrows = new ArrowTyper(context, this, generics, annotations);
  }

  public AnnotationRefinements annotations() {
    return annotations;
  }

  public ArrowTyper arrows() {
    return arrows;
  }

  /** What the annotations that stand for a built-in type say of a parameter or a result. */
  public Refinement ofDeclaration(TypeUse use, Place place) {
    return builtIn.ofDeclaration(use, place, this::ofText);
  }

  private Refinement ofText(SpecText text, Place place) {
    TypeUse use = TypeUse.of(place.type().raw()).withRefinements(List.of(text));
    return annotations.ofTexts(use, false, List.of(), place, NameScope.ofDefinition());
  }

  /** Checks the arguments that nothing turned out to use. The work list must be empty. */
  public void checkUnusedArguments() {
    generics.checkUnusedArguments();
    aliases.checkUnusedArguments();
  }

  @Override
  public Refinement refine(TypeSyntax type, Place place, NameScope scope) {
    boolean fitsFunction =
        type instanceof TypeSyntax.Any
            || type instanceof TypeSyntax.Named
            || type instanceof TypeSyntax.Arrow;
    if (place.type() instanceof FunctionType && !fitsFunction) {
      throw place.notArrow(type.span());
    }
    context.budget.enter(type.span());
    Refinement refinement = type.accept(this, new Where(place, scope));
    context.budget.leave();
    return refinement;
  }

  @Override
  public Refinement any(TypeSyntax.Any type, Where at) {
    return Refinement.ANY;
  }

  @Override
  public Refinement nullType(TypeSyntax.Null type, Where at) {
    return choice(new TypeSyntax.Choice(type.span(), List.of(type)), at);
  }

  @Override
  public Refinement arrow(TypeSyntax.Arrow arrow, Where at) {
    return arrows.arrow(arrow, at.place(), at.scope());
  }

  @Override
  public Refinement array(TypeSyntax.Array array, Where at) {
    Place place = at.place();
    if (!(place.type() instanceof ContainerType container)
        || container.kind() != ContainerType.Kind.ARRAY) {
      throw misfit(array.span(), place);
    }
    return new Refinement.Elements(
        array.span(), refine(array.element(), place.elements(container), at.scope()));
  }

  @Override
  public Refinement refined(TypeSyntax.Refined refined, Where at) {
    return where(refined, List.of(), at.place(), at.scope());
  }

  @Override
  public Refinement where(
      TypeSyntax.Refined refined, List<String> synonyms, Place place, NameScope scope) {
    JavaType type = place.type();
    if ((type instanceof FunctionType || type instanceof OpaqueType)
        && refined.predicate() instanceof ExprSyntax.Literal literal
        && literal.value().equals(true)) {
      return refine(refined.base(), place, scope);
    }
    if (type instanceof FunctionType) {
      throw place.notArrow(refined.span());
    }
    // Only Java code can read such a value, and a method without a result may still have effects.
    if (type instanceof OpaqueType opaque
        && type.raw() != void.class
        && !refined
            .predicate()
            .contains(term -> term instanceof ExprSyntax.Member member && member.isCall())) {
      throw Place.unreadable(refined.span(), place.name(), opaque);
    }
    Refinement base = refine(refined.base(), place, scope);
    Variable binder = new Variable(refined.binder().text(), Sorts.of(type), type.raw());
    NameScope inner = scope.with(binder.name(), binder);
    boolean namesNull = Nulls.isCompared(binder.name(), refined.predicate());
    for (String synonym : synonyms) {
      inner = inner.with(synonym, binder);
      namesNull |= Nulls.isCompared(synonym, refined.predicate());
    }
    if (base instanceof Refinement.Cases cases && cases.cases().size() == 1) {
      inner = inner.knowing(Exprs.read(refined.span(), binder), cases.cases().get(0).constructor());
    }
    if (namesNull && !type.raw().isPrimitive()) {
      base = new Refinement.OrNull(base, true);
    }
    return new Refinement.Where(base, binder, expressions.condition(refined.predicate(), inner));
  }

  @Override
  public Refinement choice(TypeSyntax.Choice choice, Where at) {
    Place place = at.place();
    NameScope scope = at.scope();
    Span span = choice.span();
    List<TypeSyntax> others = choice.withoutNull();
    if (choice.hasNull() && place.type().raw().isPrimitive()) {
      throw span.error(
          "`"
              + place.name()
              + "` is of the primitive type "
              + place.type().name()
              + ", which has no null. Remove it here, or box the type.");
    }
    Refinement refinement;
    if (others.isEmpty()) {
      Variable value = new Variable("v", Sorts.of(place.type()));
      refinement = new Refinement.Where(Refinement.ANY, value, Exprs.truth(span, false));
    } else if (others.size() == 1) {
      refinement = refine(others.get(0), place, scope);
    } else {
      refinement = forms.choice(span, others, place, scope);
    }
    return choice.hasNull() ? new Refinement.OrNull(refinement, true) : refinement;
  }

  @Override
  public Refinement named(TypeSyntax.Named named, Where at) {
    Place place = at.place();
    NameScope scope = at.scope();
    String name = named.name().text();
    JavaType type = place.type();
    AliasParameter<Place> parameter = scope.typeParameter(name);
    if (parameter != null) {
      if (!named.isBare()) {
        throw named.span().error(named.name() + " is a type parameter, which takes no arguments.");
      }
      return GenericTypes.parameter(parameter, place);
    }
    Definition.TypeAlias alias = alias(named, place);
    if (alias != null) {
      return aliases.use(named, alias, place, scope);
    }
    if (!named.applied() && JavaNames.fits(name, type)) {
      return plain(named, place, scope);
    }
    if (!ConstructorNames.has(type, name)) {
      if (named.isBare() && name.equals(builtIn.name())) {
        return builtIn.at(named.span(), place, this::ofText);
      }
      throw unknown(named, place, scope);
    }
    if (named.typeArguments().isEmpty()) {
      return forms.choice(named.span(), List.of(named), place, scope);
    }
    TypeSyntax form =
        new TypeSyntax.Named(
            named.span(),
            named.qualifier(),
            named.name(),
            List.of(),
            named.applied(),
            named.arguments());
    return new Refinement.All(
        List.of(
            forms.choice(named.span(), List.of(form), place, scope), plain(named, place, scope)));
  }

  /**
   * The alias that a name means here. Null where it rather means the Java type or a constructor.
   */
  private Definition.@Nullable TypeAlias alias(TypeSyntax.Named named, Place place) {
    String name = named.name().text();
    Definition.TypeAlias alias = context.definitions.alias(named.name());
    if (alias == null || named.qualifier() != null) {
      return null;
    }
    JavaType type = place.type();
    boolean inJava =
        ConstructorNames.has(type, name) || (!named.applied() && JavaNames.fits(name, type));
    if (alias == place.head() && !inJava && named.canUse(alias)) {
      throw named.span().error(Definitions.cycle(name + " -> " + name));
    }
    // The user's own class Pos or constructor True hides the prelude's.
    boolean hidden =
        alias.isOfPrelude()
            ? !named.name().isStandard()
            : alias == place.head() || !named.canUse(alias);
    return inJava && hidden ? null : alias;
  }

  private Refinement plain(TypeSyntax.Named named, Place place, NameScope scope) {
    List<GenericTypes.Fitter> arguments = new ArrayList<>();
    for (TypeSyntax argument : named.typeArguments()) {
      arguments.add(at -> refine(argument, at, scope));
    }
    if (place.type() instanceof FunctionType || place.type() instanceof OpaqueType) {
      for (TypeSyntax argument : named.typeArguments()) {
        if (!isPlain(argument)) {
          if (place.type() instanceof FunctionType) {
            return arrows.byTypeArguments(named.span(), arguments, place);
          }
          throw misfit(named.span(), place);
        }
      }
      return context.generating || place.type().raw().isPrimitive()
          ? Refinement.ANY
          : new Refinement.NonNull(named.span());
    }
    if (!arguments.isEmpty()) {
      return generics.apply(named.span(), named.name().text(), arguments, place);
    }
    return place.type().raw().isPrimitive() ? Refinement.ANY : new Refinement.NonNull(named.span());
  }

  /** Whether a type only repeats what Java says. */
  private boolean isPlain(TypeSyntax type) {
    return type instanceof TypeSyntax.Any
        || (type instanceof TypeSyntax.Named named
            && named.isBare()
            && JavaNames.STANDARD.contains(named.name().text())
            && context.definitions.alias(named.name()) == null);
  }

  @Override
  public boolean isType(Identifier name, JavaType type, NameScope scope) {
    String text = name.text();
    return name.isCapitalized()
        || scope.typeParameter(text) != null
        || context.definitions.alias(name) != null
        || JavaNames.isReserved(text)
        || ConstructorNames.has(type, text);
  }

  private static TargetException misfit(Span span, Place place) {
    JavaType type = place.type();
    String advice = "Change one of the two.";
    if (span.text().equals("boolean")) {
      advice += " For any value at all, write _.";
    } else if (type instanceof ContainerType container) {
      advice =
          "To refine its elements, write "
              + switch (container.kind()) {
                case LIST -> "List<X>.";
                case ARRAY -> "X[].";
                case STRING -> "Seq<X>.";
                case SET -> "Set<X>.";
                case MAP -> "Map<K, V>.";
              };
    } else if (Sorts.isOptional(type)) {
      advice = "To refine its value, write Optional<X>.";
    }
    return place.misfit(
        span,
        span.quote()
            + " does not fit `"
            + place.name()
            + "`, whose Java type is "
            + type.name()
            + ". "
            + advice);
  }

  private TargetException unknown(TypeSyntax.Named named, Place place, NameScope scope) {
    Identifier name = named.name();
    String text = name.text();
    JavaType type = place.type();
    if (named.applied() && JavaNames.fits(text, type)) {
      return place.misfit(
          name.span(), ConstructorNames.unknown(name, type) + " Type arguments go in <>.");
    }
    if (context.definitions.isFunction(name)) {
      return name.span()
          .error(
              name
                  + " is a function, not a type. Write {v: _ | "
                  + text
                  + "(v)}."
                  + Wording.suggestion(text, context.definitions.aliasNames()));
    }
    if (scope.has(text)) {
      return name.span()
          .error(
              name
                  + " is a value, not a type. Write {v: _ | v == "
                  + text
                  + "}. For or in a predicate, write ||.");
    }
    boolean elsewhere =
        JavaNames.STANDARD.contains(text)
            || text.equals(ConstructorNames.NIL)
            || text.equals(ConstructorNames.CONS);
    for (JavaType other : context.types.all()) {
      elsewhere |= ConstructorNames.has(other, text) || JavaNames.fits(text, other);
    }
    if (elsewhere) {
      return misfit(named.span(), place);
    }
    List<String> candidates = new ArrayList<>(scope.names(NameScope.TypeParameter.class));
    candidates.addAll(context.definitions.aliasNames());
    candidates.addAll(ConstructorNames.names(type));
    candidates.add(type.raw().getSimpleName());
    candidates.addAll(JavaNames.STANDARD);
    String advice =
        text.equalsIgnoreCase("bool")
            ? " Did you mean `boolean`?"
            : Wording.suggestion(text, candidates);
    if (text.length() == 1 && name.isCapitalized()) {
      advice =
          " For a type variable of Java, write _. An alias declares its own, as in `type Box<"
              + text
              + "> = ...`.";
    }
    return name.span()
        .error(
            "Unknown type "
                + name
                + "."
                + (advice.isEmpty()
                    ? " It is no alias, and the Java type here is "
                        + type.name()
                        + ". Define it in @Specs or a .spec file."
                    : advice));
  }
}
