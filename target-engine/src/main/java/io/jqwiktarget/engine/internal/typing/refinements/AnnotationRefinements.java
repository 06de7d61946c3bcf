package io.jqwiktarget.engine.internal.typing.refinements;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.DeclaredPlace;
import io.jqwiktarget.engine.internal.model.Field;
import io.jqwiktarget.engine.internal.model.FunctionType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.syntax.Parser;
import io.jqwiktarget.engine.internal.syntax.Phrase;
import io.jqwiktarget.engine.internal.syntax.TypeSyntax;
import io.jqwiktarget.engine.internal.typed.Alias;
import io.jqwiktarget.engine.internal.typed.JavaRule;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.typing.context.NameScope;
import io.jqwiktarget.engine.internal.typing.context.TypingContext;
import io.jqwiktarget.engine.internal.typing.javatypes.Place;
import io.jqwiktarget.engine.internal.typing.javatypes.TypesInUse;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import io.jqwiktarget.engine.spec.SpecText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Folds the refinements that annotations put on a value, its type arguments and its fields. */
public final class AnnotationRefinements {
  private final TypingContext context;
  private final TypeTyper refinements;
  private final GenericTypes generics;
  private final Map<SpecText, Phrase> phrases = new HashMap<>();
  private final Map<JavaType, @Nullable SpecText> firstWithin = new HashMap<>();
  private final Map<DataType, Alias> aliases = new HashMap<>();

  public AnnotationRefinements(
      TypingContext context, TypeTyper refinements, GenericTypes generics) {
    this.context = context;
    this.refinements = refinements;
    this.generics = generics;
  }

  private Phrase phrase(SpecText text) {
    Phrase phrase = phrases.get(text);
    if (phrase == null) {
      phrase = Parser.refinement(text);
      phrases.put(text, phrase);
    }
    return phrase;
  }

  /** The names that a declaration's own refinements give it. */
  public List<Identifier> labels(TypeUse use) {
    List<Identifier> labels = new ArrayList<>();
    for (SpecText text : use.refinements()) {
      Identifier label = text.rule() == null ? phrase(text).label() : null;
      if (label != null) {
        labels.add(label);
      }
    }
    return labels;
  }

  /** All that annotations say of a value that has no name. */
  Refinement ofValue(TypeUse use, Place place, NameScope scope, Span near) {
    return Refinement.allOf(
        List.of(ofUse(use, use.nullable(), List.of(), place, scope), ofFields(place, near)));
  }

  /**
   * What is written on one use of a type, and on its type arguments.
   *
   * @param names those that the value has
   */
  public Refinement ofUse(
      TypeUse use, boolean nullable, List<String> names, Place place, NameScope scope) {
    List<Refinement> parts = new ArrayList<>();
    parts.add(ofTexts(use, nullable, names, place, scope));
    SpecText inner = firstOnArguments(use);
    if (inner != null) {
      Span span = Span.of(inner);
      if (place.type() instanceof FunctionType) {
        throw place.notAtTop(span);
      }
      List<GenericTypes.Fitter> fitters = new ArrayList<>();
      for (TypeUse argument : use.arguments()) {
        fitters.add(at -> ofUse(argument, argument.nullable(), List.of(), at, scope));
      }
      // Whether the whole may be null is for its own declaration to say.
      parts.add(Nulls.allow(generics.apply(span, "", fitters, place)));
    }
    return Refinement.allOf(parts);
  }

  /** What is written on one use of a type, leaving out its type arguments. */
  public Refinement ofTexts(
      TypeUse use, boolean nullable, List<String> names, Place place, NameScope scope) {
    List<Refinement> parts = new ArrayList<>();
    for (SpecText text : new LinkedHashSet<>(use.refinements())) {
      Predicate<@Nullable Object> rule = text.rule();
      if (rule != null) {
        Variable value = new Variable(place.name(), Sorts.of(place.type()));
        parts.add(
            JavaRule.refinement(
                Span.of(text),
                value,
                place.type().raw(),
                true,
                each -> rule.test(each) ? null : text.text()));
        continue;
      }
      Phrase phrase = phrase(text);
      List<String> own = new ArrayList<>(names);
      if (phrase.label() != null) {
        own.add(phrase.label().text());
      }
      parts.add(
          written(
              new BarePredicates(context, refinements, own, place, scope).asType(phrase),
              nullable,
              own,
              place,
              scope));
    }
    return Refinement.allOf(parts);
  }

  /** A type that is written for a declaration, in which the value has these names. */
  public Refinement written(
      TypeSyntax type, boolean nullable, List<String> names, Place place, NameScope scope) {
    Refinement typed =
        type instanceof TypeSyntax.Refined refined
            ? refinements.where(refined, names, place, scope)
            : refinements.refine(type, place, scope);
    return nullable && !(place.type() instanceof FunctionType)
        ? Nulls.atNullablePlace(typed, type, names, context)
        : typed;
  }

  public static @Nullable SpecText firstOnArguments(TypeUse use) {
    for (TypeUse argument : use.arguments()) {
      SpecText text = first(argument);
      if (text != null) {
        return text;
      }
    }
    return null;
  }

  public static @Nullable SpecText first(TypeUse use) {
    return use.refinements().isEmpty() ? firstOnArguments(use) : use.refinements().get(0);
  }

  /** What the declarations of fields say, at any depth within a value. */
  public Refinement ofFields(Place place, Span near) {
    JavaType type = place.type();
    SpecText first = firstWithin(type);
    if (type instanceof FunctionType function) {
      SpecText ofAnswers = context.generating ? firstOfAnswers(function) : null;
      if (ofAnswers != null) {
        throw Span.of(ofAnswers)
            .error(
                "This refines the answers of `"
                    + place.name()
                    + "`, but only a function that is a parameter of its own can be refined. Make it one.");
      }
      return Refinement.ANY;
    }
    if (first == null) {
      return Refinement.ANY;
    }
    Span span = Span.of(first);
    context.budget.spend(1, near);
    if (type instanceof ContainerType container) {
      return Nulls.allow(new Refinement.Elements(span, ofFields(place.elements(container), near)));
    }
    DataType data = (DataType) type;
    Alias alias = aliases.get(data);
    if (alias == null) {
      Alias created = new Alias(data.raw().getSimpleName());
      aliases.put(data, created);
      context.work.addApart(() -> created.define(cases(span, data, place)));
      alias = created;
    }
    return Nulls.allow(new Refinement.Use(span, alias, List.of()));
  }

  private @Nullable SpecText firstWithin(JavaType type) {
    if (type instanceof ScalarType) {
      return null;
    }
    if (!firstWithin.containsKey(type)) {
      firstWithin.put(type, search(type));
    }
    return firstWithin.get(type);
  }

  private @Nullable SpecText firstOfAnswers(FunctionType function) {
    SpecText own = first(function.declarations().get(function.parameters().size()));
    return own != null || function.result() == null ? own : firstWithin(function.result());
  }

  private @Nullable SpecText search(JavaType root) {
    for (JavaType type : TypesInUse.within(List.of(root))) {
      SpecText ofAnswers =
          type instanceof FunctionType function
              ? first(function.declarations().get(function.parameters().size()))
              : null;
      if (ofAnswers != null) {
        return ofAnswers;
      }
      for (Constructor constructor :
          type instanceof DataType data ? data.constructors() : List.<Constructor>of()) {
        for (Field field : constructor.fields()) {
          SpecText text = first(declared(constructor, field));
          if (text != null) {
            return text;
          }
        }
      }
    }
    return null;
  }

  private TypeUse declared(Constructor constructor, Field field) {
    return context.model.constrained(
        field.declared(),
        DeclaredPlace.ofField(constructor.owner(), field.name()),
        constructor.name() + "." + field.name());
  }

  private Refinement cases(Span span, DataType type, Place place) {
    List<Refinement.Case> cases = new ArrayList<>();
    for (Constructor constructor : type.constructors()) {
      SiblingNames siblings = new SiblingNames();
      List<Variable> variables = new ArrayList<>();
      for (Field field : constructor.fields()) {
        Variable variable = new Variable(field.name(), Sorts.of(field.type()));
        variables.add(variable);
        siblings.add(field.name(), labels(field.declared()), use -> variable);
      }
      NameScope scope = siblings.within(NameScope.ofDefinition());
      List<Refinement> types = new ArrayList<>();
      for (Field field : constructor.fields()) {
        Place at = place.field(field.name(), field.type());
        Refinement own =
            ofUse(
                declared(constructor, field),
                field.nullable(),
                siblings.namesOf(types.size()),
                at,
                scope);
        types.add(Refinement.allOf(List.of(own, ofFields(at, span))));
      }
      cases.add(
          new Refinement.Case(
              constructor, new Refinement.Fields(List.copyOf(variables), List.copyOf(types))));
    }
    return new Refinement.Cases(span, List.copyOf(cases));
  }
}
