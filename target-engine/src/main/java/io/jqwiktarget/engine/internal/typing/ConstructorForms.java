package io.jqwiktarget.engine.internal.typing;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.Field;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.syntax.Definition;
import io.jqwiktarget.engine.internal.syntax.TypeTerm;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.typing.definitions.Definitions;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Types choices among constructors, among {@code Nil} and {@code Cons}, or among enum constants.
 */
final class ConstructorForms {
  /** An alternative with the names in force where it is written. */
  private record Form(TypeTerm.Named named, Scope scope) {}

  private final Typer typer;

  ConstructorForms(Typer typer) {
    this.typer = typer;
  }

  Refinement choice(Span span, List<TypeTerm> alternatives, Place place, Scope scope) {
    Map<String, Form> forms = new LinkedHashMap<>();
    boolean namesNull = collect(alternatives, place, scope, forms, new ArrayList<>());
    JavaType type = place.type();
    Refinement refinement;
    if (forms.isEmpty()) {
      throw span.error(
          "None of these is a constructor of the Java type " + type.name() + ". Add one that is.");
    } else if (type instanceof ContainerType container) {
      refinement = list(span, forms, container, place);
    } else if (type instanceof DataType) {
      refinement = data(span, forms.values(), place);
    } else {
      refinement = constants(span, forms.values(), type);
    }
    return namesNull ? new Refinement.OrNull(refinement, true) : refinement;
  }

  /** Gathers the alternatives, through aliases that are choices. Tells whether null is one. */
  private boolean collect(
      List<TypeTerm> alternatives,
      Place place,
      Scope scope,
      Map<String, Form> forms,
      List<String> opened) {
    JavaType type = place.type();
    boolean namesNull = false;
    for (TypeTerm alternative : alternatives) {
      if (alternative instanceof TypeTerm.Null) {
        namesNull = true;
        continue;
      }
      if (!(alternative instanceof TypeTerm.Named named) || !named.typeArguments().isEmpty()) {
        throw notAlternative(alternative.span());
      }
      String name = named.name().text();
      Definition.TypeAlias alias = typer.definitions.alias(name, scope.isOfPrelude());
      boolean own = Alternatives.has(type, name);
      if (alias != null
          && isChoice(alias, named)
          && !opened.contains(name)
          && (!own || refinesItself(alias, place))) {
        typer.budget.enter(named.span());
        opened.add(name);
        List<TypeTerm> inner =
            alias.body() instanceof TypeTerm.Choice choice
                ? choice.alternatives()
                : List.of(alias.body());
        namesNull |= collect(inner, place, Scope.ofDefinition(false), forms, opened);
        opened.remove(name);
        typer.budget.leave();
      } else if (own) {
        Constructor constructor = Alternatives.constructor(type, name);
        if (forms.put(constructor == null ? name : constructor.name(), new Form(named, scope))
            != null) {
          throw named
              .span()
              .error(
                  named.name()
                      + " is given twice in one choice. Give it once, and join the two conditions with || in a predicate.");
        }
      } else if (opened.contains(name)) {
        throw named
            .span()
            .error(
                Definitions.cycle(
                    String.join(" -> ", opened.subList(opened.indexOf(name), opened.size()))
                        + " -> "
                        + name));
      } else if (alias != null
          || scope.typeParameter(name) != null
          || scope.has(name)
          || JavaNames.STANDARD.contains(name)) {
        throw notAlternative(named.span());
      } else if (!Alternatives.isSibling(type, name)) {
        throw place.misfit(named.name().span(), Alternatives.unknown(named.name(), type));
      }
    }
    return namesNull;
  }

  private boolean isChoice(Definition.TypeAlias alias, TypeTerm.Named use) {
    return use.isBare()
        && !typer.definitions.isOfPrelude(alias)
        && alias.typeParameters().isEmpty()
        && alias.parameters().isEmpty()
        && (alias.body() instanceof TypeTerm.Choice || alias.body() instanceof TypeTerm.Named);
  }

  /** As {@code type Circle = Circle(r: Pos)} does, which then stands for its constructor. */
  private static boolean refinesItself(Definition.TypeAlias alias, Place place) {
    return alias != place.head()
        && alias.body() instanceof TypeTerm.Named body
        && body.name().text().equals(alias.name().text());
  }

  private static TargetException notAlternative(Span span) {
    return span.error(
        span.quote()
            + " cannot be an alternative. Those are null, constructors, enum constants, and aliases"
            + " of them without parameters. For any other choice, write one predicate with ||, as in"
            + " {v: int | v < 0 || v > 9}.");
  }

  private Refinement list(Span span, Map<String, Form> forms, ContainerType type, Place place) {
    Form nil = forms.get(Alternatives.NIL);
    if (nil != null) {
      checkFields(nil.named(), List.of());
    }
    Form cons = forms.get(Alternatives.CONS);
    if (cons == null) {
      return new Refinement.ListCases(span, nil != null, null);
    }
    List<String> names = List.of("head", "tail");
    checkFields(cons.named(), names);
    List<Place> places = List.of(place.elements(type), new Place(type, place.name()));
    FieldList fields = new FieldList(typer, cons.named().arguments(), names, places, cons.scope());
    return new Refinement.ListCases(span, nil != null, fields.fields());
  }

  private Refinement data(Span span, Collection<Form> forms, Place place) {
    Definition.TypeAlias head = place.head();
    boolean endless = head != null && Nulls.hasNoEnd(head);
    List<Refinement.Case> cases = new ArrayList<>();
    for (Form form : forms) {
      TypeTerm.Named named = form.named();
      Constructor constructor =
          Objects.requireNonNull(Alternatives.constructor(place.type(), named.name().text()));
      List<String> names = Alternatives.fieldNames(constructor);
      checkFields(named, names);
      List<Place> places = new ArrayList<>();
      for (Field field : constructor.fields()) {
        places.add(place.field(field.name(), field.type()));
      }
      FieldList fields = new FieldList(typer, named.arguments(), names, places, form.scope());
      for (int i = 0; head != null && endless && i < named.arguments().size(); i++) {
        if (constructor.fields().get(i).nullable()
            && Nulls.recurs(named.arguments().get(i), head)) {
          fields.change(i, Nulls::allow);
        }
      }
      cases.add(new Refinement.Case(constructor, fields.fields()));
    }
    return new Refinement.Cases(span, List.copyOf(cases));
  }

  private static Refinement constants(Span span, Collection<Form> forms, JavaType type) {
    Variable value = new Variable("v", Sorts.of(type));
    List<Expr> tests = new ArrayList<>();
    for (Form form : forms) {
      TypeTerm.Named named = form.named();
      checkFields(named, List.of());
      Span own = named.span();
      long ordinal = Objects.requireNonNull(Alternatives.constant(type, named.name().text()));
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

  private static void checkFields(TypeTerm.Named named, List<String> fields) {
    if (named.applied() && named.arguments().size() != fields.size()) {
      throw Alternatives.wrongFields(named.span(), named.name(), fields, named.arguments().size());
    }
  }
}
