package io.jqwiktarget.engine.internal.typing;

import io.jqwiktarget.engine.internal.model.FunctionType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.source.Wording;
import io.jqwiktarget.engine.internal.syntax.TypeSyntax;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.reflect.Method;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Types the arrows that refine functional interfaces. */
final class Functions {
  private final Typer typer;

  Functions(Typer typer) {
    this.typer = typer;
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
      throw notAtTop(span, place);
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
    FieldList inputs = new FieldList(typer, arrow.inputs(), List.of(), places, scope);
    for (int i = 0; i < places.size(); i++) {
      Refinement declared = declared(function, i, places.get(i), span);
      inputs.change(i, written -> AnnotationRefinements.all(List.of(written, declared)));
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
    Refinement written = typer.refinements.refine(result, answer, inputs.scope());
    return new Refinement.Arrow(
        span,
        inputs.fields(),
        AnnotationRefinements.all(
            List.of(written, declared(function, places.size(), answer, span))));
  }

  /** The arrow that a type such as {@code Function<Nat, Pos>} stands for. */
  Refinement byTypeArguments(Span span, List<GenericTypes.Fitter> arguments, Place place) {
    FunctionType function = (FunctionType) place.type();
    if (!place.top()) {
      throw notAtTop(span, place);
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
    return AnnotationRefinements.all(
        List.of(
            typer.generics.fill(span, function.templates().get(position), arguments, place),
            declared(function, position, place, span)));
  }

  /** What the interface and the data types say of a parameter, or last of the result. */
  private Refinement declared(FunctionType function, int position, Place place, Span span) {
    return typer.annotations.ofValue(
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
  Refinement implied(TypeUse use, Place place, NameScope scope, Span span) {
    FunctionType function = (FunctionType) place.type();
    Method method = function.method();
    Map<TypeVariable<?>, TypeUse> bindings = typer.model.bindings(use);
    List<Variable> variables = new ArrayList<>();
    List<Refinement> types = new ArrayList<>();
    for (Place input : inputs(function, place)) {
      TypeUse declared =
          typer.model.read(
              method.getAnnotatedParameterTypes()[types.size()],
              List.of(),
              bindings,
              function.name());
      variables.add(new Variable("_", Sorts.of(input.type())));
      types.add(typer.annotations.ofValue(declared, input, scope, span));
    }
    Refinement result = Refinement.ANY;
    if (function.result() != null) {
      TypeUse declared =
          typer.model.read(method.getAnnotatedReturnType(), List.of(), bindings, function.name());
      result =
          typer.annotations.ofValue(
              declared, place.field("result", function.result()), scope, span);
    }
    if (result == Refinement.ANY && AnnotationRefinements.all(types) == Refinement.ANY) {
      return Refinement.ANY;
    }
    return new Refinement.Arrow(
        span, new Refinement.Fields(List.copyOf(variables), List.copyOf(types)), result);
  }

  static TargetException notAtTop(Span span, Place place) {
    return span.error(
        "`"
            + place.name()
            + "` is a function, and only one that is a parameter of its own can be refined. Make it one, or write _ here.");
  }

  static TargetException notArrow(Span span, Place place) {
    if (!place.top()) {
      return notAtTop(span, place);
    }
    return span.error(
        span.quote()
            + " does not fit `"
            + place.name()
            + "`, whose Java type "
            + place.type().name()
            + " is a function. Write an arrow, as in (x: Nat) -> {v: int | x < v}.");
  }
}
