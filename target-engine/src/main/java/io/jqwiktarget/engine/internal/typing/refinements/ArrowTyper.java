package io.jqwiktarget.engine.internal.typing.refinements;

import io.jqwiktarget.engine.internal.model.FunctionType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.source.Wording;
import io.jqwiktarget.engine.internal.syntax.TypeSyntax;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.typing.context.NameScope;
import io.jqwiktarget.engine.internal.typing.context.TypingContext;
import io.jqwiktarget.engine.internal.typing.javatypes.Place;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import java.lang.reflect.Method;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Types the arrows that refine functional interfaces. */
public final class ArrowTyper {
  private final TypingContext context;
  private final TypeTyper refinements;
  private final GenericTypes generics;
  private final AnnotationRefinements annotations;

  ArrowTyper(
      TypingContext context,
      TypeTyper refinements,
      GenericTypes generics,
      AnnotationRefinements annotations) {
    this.context = context;
    this.refinements = refinements;
    this.generics = generics;
    this.annotations = annotations;
  }

  Refinement arrow(TypeSyntax.Arrow arrow, Place place, NameScope scope) {
    Span span = arrow.span();
    if (!(place.type() instanceof FunctionType function)) {
      throw place.misfit(
          span,
          "A function type does not fit `"
              + place.name()
              + "`, whose Java type "
              + place.type().name()
              + " is not a functional interface.");
    }
    if (!place.top()) {
      throw place.notAtTop(span);
    }
    List<Place> places = inputs(function, place);
    if (arrow.inputs().size() != places.size()) {
      throw span.error(
          "The Java type "
              + function.name()
              + " takes "
              + Wording.count(places.size(), "parameter")
              + ", but this has "
              + arrow.inputs().size()
              + ". Give each in order, or _ in its place.");
    }
    FieldList inputs = new FieldList(refinements, arrow.inputs(), List.of(), places, scope);
    for (int i = 0; i < places.size(); i++) {
      Refinement declared = declared(function, i, places.get(i), span);
      inputs.change(i, written -> Refinement.allOf(List.of(written, declared)));
    }
    JavaType resultType = function.result();
    TypeSyntax result = arrow.result();
    if (resultType == null) {
      if (!(result instanceof TypeSyntax.Any) && !result.span().text().equalsIgnoreCase("void")) {
        throw result
            .span()
            .error("The Java type " + function.name() + " returns nothing. Write void here.");
      }
      return new Refinement.Arrow(span, inputs.fields(), Refinement.ANY);
    }
    Place answer = place.field("result", resultType);
    Refinement written = refinements.refine(result, answer, inputs.scope());
    return new Refinement.Arrow(
        span,
        inputs.fields(),
        Refinement.allOf(List.of(written, declared(function, places.size(), answer, span))));
  }

  /** The arrow that a type such as {@code Function<Nat, Pos>} stands for. */
  Refinement byTypeArguments(Span span, List<GenericTypes.Fitter> arguments, Place place) {
    FunctionType function = (FunctionType) place.type();
    if (!place.top()) {
      throw place.notAtTop(span);
    }
    int arity = function.raw().getTypeParameters().length;
    if (arguments.size() != arity) {
      throw GenericTypes.wrongArity(span, arity, arguments.size(), place);
    }
    List<Variable> variables = new ArrayList<>();
    List<Refinement> types = new ArrayList<>();
    for (Place input : inputs(function, place)) {
      variables.add(new Variable("_", Sorts.of(input.type())));
      types.add(filled(span, function, types.size(), arguments, input));
    }
    Refinement result =
        function.result() == null
            ? Refinement.ANY
            : filled(
                span, function, types.size(), arguments, place.field("result", function.result()));
    return new Refinement.Arrow(
        span, new Refinement.Fields(List.copyOf(variables), List.copyOf(types)), result);
  }

  private Refinement filled(
      Span span,
      FunctionType function,
      int position,
      List<GenericTypes.Fitter> arguments,
      Place place) {
    return Refinement.allOf(
        List.of(
            generics.fill(span, function.templates().get(position), arguments, place),
            declared(function, position, place, span)));
  }

  /** What the interface and the data types say of a parameter, or last of the result. */
  private Refinement declared(FunctionType function, int position, Place place, Span span) {
    return annotations.ofValue(
        function.declarations().get(position), place, NameScope.ofDefinition(), span);
  }

  private static List<Place> inputs(FunctionType function, Place place) {
    List<Place> places = new ArrayList<>();
    for (JavaType parameter : function.parameters()) {
      places.add(place.field("argument", parameter));
    }
    return places;
  }

  /** The arrow that annotations imply, on its type arguments or within them. Any where none do. */
  public Refinement implied(TypeUse use, Place place, NameScope scope, Span span) {
    FunctionType function = (FunctionType) place.type();
    Method method = function.method();
    Map<TypeVariable<?>, TypeUse> bindings = context.model.bindings(use);
    List<Variable> variables = new ArrayList<>();
    List<Refinement> types = new ArrayList<>();
    for (Place input : inputs(function, place)) {
      TypeUse declared =
          context.model.read(
              method.getAnnotatedParameterTypes()[types.size()],
              List.of(),
              bindings,
              function.name());
      variables.add(new Variable("_", Sorts.of(input.type())));
      types.add(annotations.ofValue(declared, input, scope, span));
    }
    Refinement result = Refinement.ANY;
    if (function.result() != null) {
      TypeUse declared =
          context.model.read(method.getAnnotatedReturnType(), List.of(), bindings, function.name());
      result = annotations.ofValue(declared, place.field("result", function.result()), scope, span);
    }
    if (result == Refinement.ANY && Refinement.allOf(types) == Refinement.ANY) {
      return Refinement.ANY;
    }
    return new Refinement.Arrow(
        span, new Refinement.Fields(List.copyOf(variables), List.copyOf(types)), result);
  }
}
