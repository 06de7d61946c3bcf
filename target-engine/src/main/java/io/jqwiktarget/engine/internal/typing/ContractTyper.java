package io.jqwiktarget.engine.internal.typing;

import io.jqwiktarget.engine.internal.model.DeclaredPlace;
import io.jqwiktarget.engine.internal.model.FunctionType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.OpaqueType;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.syntax.Definition;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.syntax.Phrase;
import io.jqwiktarget.engine.internal.syntax.TypeSyntax;
import io.jqwiktarget.engine.internal.typed.Binding;
import io.jqwiktarget.engine.internal.typed.Contents;
import io.jqwiktarget.engine.internal.typed.Contract;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.typing.calls.BuiltIn;
import io.jqwiktarget.engine.internal.typing.context.NameScope;
import io.jqwiktarget.engine.internal.typing.context.TypingContext;
import io.jqwiktarget.engine.internal.typing.definitions.Definitions;
import io.jqwiktarget.engine.internal.typing.definitions.Usage;
import io.jqwiktarget.engine.internal.typing.expressions.ExpressionTyper;
import io.jqwiktarget.engine.internal.typing.javatypes.Place;
import io.jqwiktarget.engine.internal.typing.javatypes.TypesInUse;
import io.jqwiktarget.engine.internal.typing.refinements.AnnotationRefinements;
import io.jqwiktarget.engine.internal.typing.refinements.BuiltInType;
import io.jqwiktarget.engine.internal.typing.refinements.FieldList;
import io.jqwiktarget.engine.internal.typing.refinements.RefinementTyper;
import io.jqwiktarget.engine.internal.typing.refinements.SiblingNames;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Types the parameters and the result of one method. */
public final class ContractTyper {
  /** A parameter. The type of one that the caller supplies is derived only if a spec names it. */
  private final class Parameter implements NameScope.Value {
    final Declaration declaration;
    String name;
    @Nullable TypeSyntax signed;
    @Nullable JavaType type;
    @Nullable Variable variable;

    Parameter(Declaration declaration, int index) {
      this.declaration = declaration;
      this.name =
          declaration.javaName() != null
              ? declaration.javaName()
              : "arg".concat(Integer.toString(index));
    }

    JavaType derive() {
      if (type == null) {
        type = types.derive(declaration.type());
      }
      return type;
    }

    Variable variable() {
      if (variable == null) {
        variable = new Variable(name, Sorts.of(derive()), derive().raw());
        context.parameters.add(variable);
      }
      return variable;
    }

    @Override
    public Variable resolve(Identifier use) {
      return variable();
    }
  }

  private final TypesInUse types;
  private final List<Parameter> parameters = new ArrayList<>();
  private final TypeUse result;
  private final TypingContext context;
  private final RefinementTyper refinements;
  private final AnnotationRefinements annotations;

  /**
   * Derives the types and reads the definitions.
   *
   * @param withSupplied whether the types of the caller's parameters are in use from the start,
   *     with their constants and definitions
   */
  public ContractTyper(
      TypeModel model,
      List<BuiltIn> builtIns,
      Function<TypingContext, BuiltInType> builtInType,
      List<Class<?>> homes,
      List<List<SpecText>> layers,
      List<Declaration> declarations,
      @Nullable TypeUse result,
      boolean withSupplied) {
    this.types = new TypesInUse(model);
    this.result = result == null ? TypeUse.of(void.class) : result;
    for (Declaration declaration : declarations) {
      Parameter parameter = new Parameter(declaration, parameters.size());
      parameters.add(parameter);
      if (declaration.generated()) {
        parameter.derive();
      } else if (withSupplied) {
        types.derive(declaration.type());
      }
    }
    if (this.result.raw() != void.class) {
      types.derive(this.result);
    }
    List<List<SpecText>> all = new ArrayList<>(layers);
    all.add(model.definitions());
    List<Usage> usages = new ArrayList<>();
    for (BuiltIn builtIn : builtIns) {
      Usage usage = builtIn.usage();
      if (usage != null) {
        usages.add(usage);
      }
    }
    context = new TypingContext(model, new Definitions(all, usages), types, homes);
    refinements =
        new RefinementTyper(
            context, new ExpressionTyper(context, builtIns), builtInType.apply(context));
    annotations = refinements.annotations();
    context.definitions.check();
  }

  /** Types the method from its annotations, and from a signature if there is one. */
  public Contract type(@Nullable SignatureHeading heading) {
    Definition.MethodType signature = heading == null ? null : find(heading);
    SiblingNames siblings = new SiblingNames();
    boolean namesMissing = false;
    for (int i = 0; i < parameters.size(); i++) {
      Parameter parameter = parameters.get(i);
      List<Identifier> labels = annotations.labels(parameter.declaration.type());
      if (signature != null) {
        sign(parameter, signature.parameters().get(i), labels);
      }
      if (!labels.isEmpty() && !labels.get(0).isWildcard() && !labels.get(0).text().equals("v")) {
        parameter.name = labels.get(0).text();
      }
      namesMissing |=
          signature == null && parameter.declaration.javaName() == null && labels.isEmpty();
      siblings.add(parameter.declaration.javaName(), labels, parameter);
    }
    NameScope scope = siblings.within(NameScope.ofMethod(namesMissing));
    List<Refinement> typed = new ArrayList<>();
    for (Parameter parameter : parameters) {
      typed.add(
          parameter.declaration.generated()
              ? generated(parameter, siblings.namesOf(typed.size()), scope)
              : Refinement.ANY);
    }
    context.work.drain();
    List<Binding.Role> roles = new ArrayList<>();
    for (Parameter parameter : parameters) {
      Binding.Role supplied =
          parameter.variable != null ? Binding.Role.GIVEN : Binding.Role.UNRELATED;
      roles.add(parameter.declaration.generated() ? Binding.Role.GENERATED : supplied);
    }
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).type instanceof FunctionType) {
        requireDecidedAnswers(typed.get(i));
      }
    }
    context.generating = false;
    Binding returned = result(signature, scope);
    context.work.drain();
    refinements.checkUnusedArguments();
    if (returned != null && result.raw() == void.class) {
      requireEffect(returned, written(signature == null ? null : signature.result()));
    }
    List<Binding> bindings = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      bindings.add(binding(parameters.get(i), typed.get(i), roles.get(i)));
    }
    return new Contract(List.copyOf(bindings), returned);
  }

  private Definition.MethodType find(SignatureHeading heading) {
    for (Definition.MethodType signature : context.definitions.signatures()) {
      if (signature.name().span().equals(heading.span())) {
        return signature;
      }
    }
    throw new IllegalArgumentException("The signature is not of these layers: " + heading.name());
  }

  private void sign(Parameter parameter, Phrase phrase, List<Identifier> labels) {
    Identifier label =
        FieldList.label(refinements, phrase, "", parameter.derive(), NameScope.ofMethod(false));
    if (label != null) {
      labels.add(0, label);
    }
    if (label == null || phrase.label() != null) {
      parameter.signed = phrase.type().require();
    }
  }

  private Refinement generated(Parameter parameter, List<String> names, NameScope scope) {
    Place place = new Place(parameter.derive(), parameter.name, true, null);
    TypeUse written = parameter.declaration.type();
    TypeUse use = context.model.constrained(written, DeclaredPlace.of(written), parameter.name);
    return refine(use, parameter.signed, names, place, scope);
  }

  private @Nullable Binding result(Definition.@Nullable MethodType signature, NameScope scope) {
    TypeSyntax signed = signature == null ? null : signature.result();
    boolean returns = result.raw() != void.class;
    if (!returns
        && result.refinements().isEmpty()
        && (signed == null || signed instanceof TypeSyntax.Any)) {
      return null;
    }
    if (!returns && !written(signed).text().contains("after")) {
      throw nothingReturned(written(signed));
    }
    Place place =
        new Place(
            returns ? types.derive(result) : new OpaqueType("void", result, "it has no values"),
            "result");
    Refinement refinement = refine(result, signed, List.of(), place, scope);
    Variable variable = new Variable(place.name(), Sorts.of(place.type()));
    return new Binding(
        variable, place.type(), refinement, result.nullable(), Binding.Role.UNRELATED);
  }

  /** Where the type of the result stands. */
  private Span written(@Nullable TypeSyntax signed) {
    return signed != null ? signed.span() : Span.of(result.refinements().get(0));
  }

  /** What is said of a method without a result would else hold or fail whatever the method does. */
  private void requireEffect(Binding returned, Span written) {
    Set<Variable> read = Contents.of(returned.refinement()).variables();
    if (context.parameters.stream().noneMatch(parameter -> read.contains(parameter.afterCall()))) {
      throw nothingReturned(written);
    }
  }

  private static TargetException nothingReturned(Span span) {
    return span.error(
        "The method returns nothing: it is void. Remove this, or say what the call leaves in a parameter x with after(x).");
  }

  /** Nothing filters the answers of a generated function. */
  private static void requireDecidedAnswers(Refinement function) {
    Refinement answers = function instanceof Refinement.Arrow arrow ? arrow.result() : function;
    Expr undecided =
        Contents.of(answers).withDefinitions().find(operation -> !operation.isDecided());
    if (undecided != null) {
      throw undecided
          .span()
          .error(
              "This is decided only on finished inputs, so it cannot refine the answers of a generated function. Say it with operators, a measure or a predicate.");
    }
  }

  private Refinement refine(
      TypeUse use, @Nullable TypeSyntax signed, List<String> names, Place place, NameScope scope) {

    Refinement own =
        signed == null
            ? Refinement.ANY
            : annotations.written(signed, use.nullable(), names, place, scope);
    SpecText first = AnnotationRefinements.first(use);
    Span span =
        signed != null
            ? signed.span()
            : Span.of(first != null ? first : new SpecText(place.name(), place.type().name()));
    if (!(place.type() instanceof FunctionType) || !place.top()) {
      Refinement written = annotations.ofUse(use, use.nullable(), names, place, scope);
      return Refinement.allOf(
          List.of(
              refinements.ofDeclaration(use, place),
              own,
              written,
              annotations.ofFields(place, span)));
    }
    Refinement arrow =
        Refinement.allOf(List.of(own, annotations.ofTexts(use, false, names, place, scope)));
    if (arrow == Refinement.ANY) {
      return refinements.arrows().implied(use, place, scope, span);
    }
    if (arrow instanceof Refinement.All || AnnotationRefinements.firstOnArguments(use) != null) {
      throw span.error(
          "The function `"
              + place.name()
              + "` is refined in more than one place. Say it all in one arrow.");
    }
    return arrow;
  }

  private static Binding binding(Parameter parameter, Refinement refinement, Binding.Role role) {
    TypeUse use = parameter.declaration.type();
    if (parameter.type == null) {
      parameter.type = new OpaqueType(use.raw().getSimpleName(), use, "no refinement names it");
    }
    return new Binding(parameter.variable(), parameter.derive(), refinement, use.nullable(), role);
  }
}
