package io.jqwiktarget.engine.internal.typing;

import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import io.jqwiktarget.engine.internal.typing.definitions.Definitions;

/** The state of typing one contract, through which the stages reach each other. */
final class Typer {
  final TypeModel model;
  final Definitions definitions;
  final TypesInUse types;
  final TypingBudget budget = new TypingBudget();
  final Worklist work = new Worklist();
  final StringOrder strings = new StringOrder();
  final ExpressionTyper expressions;
  final Measures measures;
  final RefinementTyper refinements;
  final Aliases aliases;
  final GenericTypes generics;
  final AnnotationRefinements annotations;

  /** Whether the types of inputs are being typed. A result is only checked, and may say more. */
  boolean generating = true;

  Typer(TypeModel model, Definitions definitions, TypesInUse types) {
    this.model = model;
    this.definitions = definitions;
    this.types = types;
    expressions = new ExpressionTyper(this);
    measures = new Measures(this);
    refinements = new RefinementTyper(this);
    aliases = new Aliases(this);
    generics = new GenericTypes(this);
    annotations = new AnnotationRefinements(this);
  }
}
