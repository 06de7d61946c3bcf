package io.jqwiktarget.engine.internal.link;

import io.jqwiktarget.engine.internal.model.Field;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.typed.Alias;
import io.jqwiktarget.engine.internal.typed.Argument;
import io.jqwiktarget.engine.internal.typed.Contents;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.spec.SpecText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Follows the parts of generated values through types, and rewrites what is said of links. */
final class LinkRefinements implements Refinement.Visitor<LinkRefinements.Subject, Refinement> {
  /** The value that a type is said of. Its position is null where it can hold no object. */
  record Subject(@Nullable PartPosition position, LinkScope scope) {
    boolean isLink() {
      return position != null && position.isLink();
    }

    /** A variable for it. */
    Located as(Variable variable, Span span) {
      Sort sort = isLink() ? LinkExpressions.markerSort() : variable.sort();
      return Located.at(new Expr.Read(span, sort, variable), position).boundTo(variable);
    }
  }

  /** Stands for the subject among the parameters of an alias. */
  private static final Variable SUBJECT = new Variable("v", Sort.Basic.NOTHING);

  private final LinkPass pass;

  LinkRefinements(LinkPass pass) {
    this.pass = pass;
  }

  Refinement rewrite(Refinement type, @Nullable PartPosition position, LinkScope scope) {
    Subject subject = new Subject(position, scope);
    if (type != Refinement.ANY && subject.isLink()) {
      pass.affect();
    }
    return type == Refinement.ANY ? type : type.accept(this, subject);
  }

  @Override
  public Refinement all(Refinement.All all, Subject subject) {
    return Refinement.allOf(
        all.parts().stream()
            .map(part -> rewrite(part, subject.position(), subject.scope()))
            .toList());
  }

  @Override
  public Refinement nonNull(Refinement.NonNull nonNull, Subject subject) {
    PartPosition link = subject.position();
    return link == null || !link.isLink() || Boolean.TRUE.equals(link.hasTarget())
        ? nonNull
        : undecided(nonNull.span());
  }

  private static Refinement undecided(Span span) {
    Variable link = new Variable("v", LinkExpressions.markerSort());
    return new Refinement.Where(Refinement.ANY, link, Located.undecided(span, Sort.Basic.BOOLEAN));
  }

  @Override
  public Refinement orNull(Refinement.OrNull orNull, Subject subject) {
    PartPosition link = subject.position();
    if (link != null && link.isLink()) {
      if (Boolean.FALSE.equals(link.hasTarget())) {
        return Refinement.ANY;
      } else if (orNull.named()) {
        pass.findings.nullable.addAll(link.field().places());
      }
    }
    return new Refinement.OrNull(rewrite(orNull.type(), link, subject.scope()), orNull.named());
  }

  @Override
  public Refinement where(Refinement.Where where, Subject subject) {
    Located binder = subject.as(where.binder(), where.predicate().span());
    return new Refinement.Where(
        rewrite(where.base(), subject.position(), subject.scope()),
        binder.variable(),
        pass.expressions.value(where.predicate(), subject.scope().with(where.binder(), binder)));
  }

  @Override
  public Refinement elements(Refinement.Elements elements, Subject subject) {
    return new Refinement.Elements(
        elements.span(), rewrite(elements.element(), element(subject), subject.scope()));
  }

  private static @Nullable PartPosition element(Subject subject) {
    return subject.position() == null ? null : subject.position().element(new Object());
  }

  @Override
  public Refinement cases(Refinement.Cases cases, Subject subject) {
    if (subject.isLink()) {
      return undecided(cases.span());
    }
    List<Refinement.Case> rewritten = new ArrayList<>();
    for (Refinement.Case one : cases.cases()) {
      List<@Nullable PartPosition> positions = new ArrayList<>();
      for (Field field : one.constructor().fields()) {
        positions.add(pass.field(subject.position(), Map.of(one.constructor(), field)));
      }
      rewritten.add(
          new Refinement.Case(
              one.constructor(), fields(one.fields(), positions, subject.scope(), cases.span())));
    }
    return new Refinement.Cases(cases.span(), rewritten);
  }

  @Override
  public Refinement listCases(Refinement.ListCases list, Subject subject) {
    Refinement.Fields cons = list.cons();
    if (cons == null) {
      return list;
    }
    List<@Nullable PartPosition> positions = Arrays.asList(element(subject), element(subject));
    return new Refinement.ListCases(
        list.span(), list.nil(), fields(cons, positions, subject.scope(), list.span()));
  }

  private Refinement.Fields fields(
      Refinement.Fields fields,
      List<@Nullable PartPosition> positions,
      LinkScope outer,
      Span span) {
    LinkScope scope = outer;
    List<Variable> variables = new ArrayList<>();
    for (Variable variable : fields.variables()) {
      Located bound = new Subject(positions.get(variables.size()), outer).as(variable, span);
      scope = scope.with(variable, bound);
      variables.add(bound.variable());
    }
    List<Refinement> types = new ArrayList<>();
    for (Refinement type : fields.types()) {
      types.add(rewrite(type, positions.get(types.size()), scope));
    }
    return new Refinement.Fields(variables, types);
  }

  @Override
  public Refinement use(Refinement.Use use, Subject subject) {
    Alias alias = use.alias();
    // What is said of every object of a class has been said of the one that a link points at.
    if (subject.isLink() && !alias.isWritten()) {
      return Refinement.ANY;
    }
    pass.backPointers.descends(alias.isWritten() ? subject.position() : null);
    List<Variable> parameters = new ArrayList<>(List.of(SUBJECT));
    List<Located> values = new ArrayList<>(List.of(subject.as(SUBJECT, use.span())));
    List<Argument> arguments = new ArrayList<>();
    for (Argument argument : use.arguments()) {
      if (argument instanceof Argument.Value value) {
        parameters.add(value.parameter());
        values.add(value.value().accept(pass.expressions, subject.scope().times(0)));
      } else {
        arguments.add(closure(argument, subject, use.span()));
      }
    }
    Alias used = alias;
    List<Integer> kept = IntStream.range(0, values.size()).boxed().toList();
    List<Variable> bound = parameters;
    if (pass.needsCopy(alias, values)) {
      LinkPass.Copy<Alias> copy =
          pass.copy(
              alias, parameters, values, 1, own -> alias.withoutBody(), own -> define(alias, own));
      used = copy.definition();
      kept = copy.kept();
      bound =
          parameters.stream()
              .map(each -> Objects.requireNonNull(copy.scope().variables().get(each)).variable())
              .toList();
    }
    for (int i : kept.subList(1, kept.size())) {
      arguments.add(new Argument.Value(bound.get(i), values.get(i).expr()));
    }
    return new Refinement.Use(use.span(), used, arguments);
  }

  private Set<Variable> define(Alias original, LinkPass.Copy<Alias> copy) {
    PartPosition position =
        Objects.requireNonNull(copy.scope().variables().get(SUBJECT)).position();
    copy.definition().define(rewrite(original.body(), position, copy.scope()));
    return Contents.of(copy.definition().body()).variables();
  }

  /** The alias may apply a type or a predicate to any part of its subject. */
  private Argument closure(Argument argument, Subject subject, Span span) {
    PartPosition whole = subject.isLink() ? null : subject.position();
    if (argument instanceof Argument.Type type) {
      PartPosition part = whole == null ? null : whole.somewhere(type.parameter());
      return new Argument.Type(type.parameter(), rewrite(type.type(), part, subject.scope()));
    } else if (argument instanceof Argument.Predicate predicate) {
      LinkScope scope = subject.scope();
      for (Variable input : predicate.inputs()) {
        scope =
            scope.with(
                input,
                new Subject(whole == null ? null : whole.somewhere(input), scope).as(input, span));
      }
      return new Argument.Predicate(
          predicate.parameter(),
          predicate.inputs(),
          pass.expressions.value(predicate.body(), scope));
    }
    return argument;
  }

  @Override
  public Refinement parameter(Refinement.Parameter parameter, Subject subject) {
    return subject.isLink()
        ? undecided(Span.of(new SpecText("a type argument", parameter.variable().name())))
        : parameter;
  }

  /** The checker reads it too, so it stays as it is written. */
  @Override
  public Refinement arrow(Refinement.Arrow arrow, Subject subject) {
    rewrite(arrow.result(), PartPosition.root(arrow.span()).somewhere(""), subject.scope());
    for (Expr expr : Contents.of(arrow.result()).withDefinitions().expressions()) {
      if (expr instanceof Expr.Select select
          && LinkExpressions.fieldsOf(select).values().stream().anyMatch(Field::isLink)) {
        throw expr.span()
            .error(
                "This is a link, which the result type of a generated function cannot speak of.");
      }
    }
    return arrow;
  }
}
