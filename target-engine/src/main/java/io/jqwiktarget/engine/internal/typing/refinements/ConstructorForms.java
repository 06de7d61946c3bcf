package io.jqwiktarget.engine.internal.typing.refinements;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.Field;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.syntax.Definition;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.syntax.Phrase;
import io.jqwiktarget.engine.internal.syntax.TypeSyntax;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.typing.context.NameScope;
import io.jqwiktarget.engine.internal.typing.context.TermTyper;
import io.jqwiktarget.engine.internal.typing.context.TypingContext;
import io.jqwiktarget.engine.internal.typing.javatypes.ConstructorNames;
import io.jqwiktarget.engine.internal.typing.javatypes.Place;
import io.jqwiktarget.engine.internal.typing.refinements.Choices.Form;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Types choices among constructors, among {@code Nil} and {@code Cons}, or among enum constants.
 */
final class ConstructorForms {
  private final TypingContext context;
  private final TermTyper expressions;
  private final TypeTyper refinements;

  ConstructorForms(TypingContext context, TermTyper expressions, TypeTyper refinements) {
    this.context = context;
    this.expressions = expressions;
    this.refinements = refinements;
  }

  Refinement choice(Span span, List<TypeSyntax> alternatives, Place place, NameScope scope) {
    Choices choices = new Choices(context, expressions, place);
    boolean namesNull = choices.collect(alternatives, scope);
    Map<Object, Form> forms = choices.forms();
    JavaType type = place.type();
    Refinement refinement;
    if (forms.isEmpty()) {
      throw span.error(
          "None of these is a constructor of the Java type " + type.name() + ". Add one that is.");
    } else if (type instanceof ContainerType container) {
      refinement = list(span, forms, container, place);
    } else if (type instanceof DataType) {
      refinement = choices.withPredicates(data(span, forms, place));
    } else {
      refinement = constants(span, forms.values(), type);
    }
    return namesNull ? new Refinement.OrNull(refinement, true) : refinement;
  }

  private Refinement list(Span span, Map<Object, Form> forms, ContainerType type, Place place) {
    Form nil = forms.get(ConstructorNames.NIL);
    if (nil != null) {
      checkFields(nil.named(), List.of());
    }
    Form cons = forms.get(ConstructorNames.CONS);
    if (cons == null) {
      return new Refinement.ListCases(span, nil != null, null);
    }
    List<String> names = ConstructorNames.CONS_FIELDS;
    checkFields(cons.named(), names);
    List<Place> places = List.of(place.elements(type), new Place(type, place.name()));
    FieldList fields =
        new FieldList(refinements, cons.named().arguments(), names, places, cons.scope());
    return new Refinement.ListCases(span, nil != null, fields.fields());
  }

  private Refinement data(Span span, Map<Object, Form> forms, Place place) {
    Definition.TypeAlias head = place.head();
    boolean endless = head != null && Nulls.hasNoEnd(head);
    List<Refinement.Case> cases = new ArrayList<>();
    for (Map.Entry<Object, Form> entry : forms.entrySet()) {
      Form form = entry.getValue();
      TypeSyntax.Named named = form.named();
      Constructor constructor = (Constructor) entry.getKey();
      List<String> names = ConstructorNames.fieldNames(constructor);
      if (named.applied()) {
        ConstructorNames.checkFields(
            named.span(), named.name(), constructor, named.arguments().size());
      }
      List<Phrase> phrases = inOrderOfFields(named.arguments(), constructor);
      List<Place> places = new ArrayList<>();
      for (Field field : constructor.fields()) {
        places.add(place.field(field.name(), field.type()));
      }
      FieldList fields = new FieldList(refinements, phrases, names, places, form.scope());
      for (int i = 0; head != null && endless && i < phrases.size(); i++) {
        if (constructor.fields().get(i).nullable() && Nulls.recurs(phrases.get(i), head)) {
          fields.change(i, Nulls::allow);
        }
      }
      cases.add(new Refinement.Case(constructor, fields.fields()));
    }
    return new Refinement.Cases(span, List.copyOf(cases));
  }

  /** The Java constructor of a plain class may take its fields in another order than they have. */
  private static List<Phrase> inOrderOfFields(List<Phrase> phrases, Constructor constructor) {
    List<String> written = new ArrayList<>();
    for (Phrase phrase : phrases) {
      Identifier name = phrase.label() != null ? phrase.label() : phrase.bareName();
      written.add(name == null ? "" : name.text());
    }
    List<String> names = ConstructorNames.fieldNames(constructor);
    if (constructor.owner().isRecord()
        || !written.containsAll(names)
        || !names.containsAll(written)) {
      return phrases;
    }
    List<Phrase> ordered = new ArrayList<>();
    for (String name : names) {
      ordered.add(phrases.get(written.indexOf(name)));
    }
    return ordered;
  }

  private static Refinement constants(Span span, Collection<Form> forms, JavaType type) {
    Variable value = new Variable("v", Sorts.of(type));
    List<Expr> tests = new ArrayList<>();
    for (Form form : forms) {
      TypeSyntax.Named named = form.named();
      checkFields(named, List.of());
      Span own = named.span();
      long ordinal = Objects.requireNonNull(ConstructorNames.constant(type, named.name().text()));
      tests.add(
          Exprs.test(
              own,
              Operator.EQUAL,
              Exprs.read(own, value),
              Exprs.number(own, value.sort(), ordinal)));
    }
    return new Refinement.Where(
        new Refinement.NonNull(span), value, Exprs.fold(span, Sorts.BOOLEAN, Operator.OR, tests));
  }

  private static void checkFields(TypeSyntax.Named named, List<String> fields) {
    if (named.applied() && named.arguments().size() != fields.size()) {
      throw ConstructorNames.wrongFields(
          named.span(), named.name(), fields, named.arguments().size());
    }
  }
}
