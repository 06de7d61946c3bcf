package io.jqwiktarget.engine.internal.link;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.DeclaredPlace;
import io.jqwiktarget.engine.internal.model.Field;
import io.jqwiktarget.engine.internal.model.Link;
import io.jqwiktarget.engine.internal.model.derive.LinkMarker;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.JavaRule;
import io.jqwiktarget.engine.internal.typed.Measure;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.value.Null;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Follows the parts of generated values through expressions, and rewrites what is said of links.
 */
final class LinkExpressions implements Expr.Visitor<LinkScope, Located> {
  private final LinkPass pass;

  LinkExpressions(LinkPass pass) {
    this.pass = pass;
  }

  static Sort markerSort() {
    return new Sort.Of(LinkMarker.TYPE);
  }

  Expr value(Expr expr, LinkScope scope) {
    return expr.accept(this, scope).value(expr);
  }

  private List<Located> operands(Expr expr, LinkScope scope) {
    return expr.parts().stream().map(part -> part.accept(this, scope.times(0))).toList();
  }

  private static List<Expr> values(Expr expr, List<Located> operands) {
    return IntStream.range(0, operands.size())
        .mapToObj(i -> operands.get(i).value(expr.parts().get(i)))
        .toList();
  }

  private Located undecided(Expr expr) {
    pass.affect();
    return Located.plain(Located.undecided(expr.span(), expr.sort()));
  }

  @Override
  public Located literal(Expr.Literal literal, LinkScope scope) {
    return new Located(literal, null, literal.value() == Null.NULL);
  }

  @Override
  public Located noValue(Expr.NoValue expr, LinkScope scope) {
    return Located.plain(expr);
  }

  @Override
  public Located read(Expr.Read read, LinkScope scope) {
    Located known = scope.variables().get(read.variable());
    if (known == null) {
      return Located.plain(read);
    }
    Expr expr = known.isLink() ? new Expr.Read(read.span(), markerSort(), known.variable()) : read;
    return new Located(expr, known.position(), known.isNull());
  }

  @Override
  public Located let(Expr.Let let, LinkScope scope) {
    Located value = let.value().accept(this, scope.times(0));
    Located bound = value.boundTo(let.variable());
    Located body = let.body().accept(this, scope.with(let.variable(), bound));
    Expr expr =
        new Expr.Let(
            let.span(), let.sort(), bound.variable(), value.expr(), body.value(let.body()));
    return Located.at(expr, body.isLink() ? null : body.position());
  }

  @Override
  public Located choose(Expr.If choice, LinkScope scope) {
    Expr condition = value(choice.condition(), scope.times(0));
    Located then = choice.then().accept(this, scope);
    Located otherwise = choice.otherwise().accept(this, scope);
    Expr expr =
        new Expr.If(
            choice.span(),
            choice.sort(),
            condition,
            then.value(choice.then()),
            otherwise.value(choice.otherwise()));
    PartPosition one = then.isLink() ? null : then.position();
    PartPosition other = otherwise.isLink() ? null : otherwise.position();
    return Located.at(expr, one == null || other == null ? null : one.or(other));
  }

  @Override
  public Located is(Expr.Is is, LinkScope scope) {
    return Located.plain(
        new Expr.Is(is.span(), is.sort(), value(is.subject(), scope.times(0)), is.constructor()));
  }

  @Override
  public Located select(Expr.Select select, LinkScope scope) {
    Located subject = select.subject().accept(this, scope.times(0));
    Map<Constructor, Field> fields = fieldsOf(select);
    PartPosition position = subject.isLink() ? null : pass.field(subject.position(), fields);
    boolean isLink = position != null && position.isLink();
    if (subject.isLink() || (!isLink && fields.values().stream().anyMatch(Field::isLink))) {
      return undecided(select);
    }
    if (isLink) {
      pass.affect();
    }
    return Located.at(
        new Expr.Select(
            select.span(),
            isLink ? markerSort() : select.sort(),
            subject.expr(),
            select.positions()),
        position);
  }

  static Map<Constructor, Field> fieldsOf(Expr.Select select) {
    Map<Constructor, Field> fields = new LinkedHashMap<>();
    if (select.subject().sort() instanceof Sort.Of of && of.type() instanceof DataType data) {
      for (Constructor constructor : data.constructors()) {
        int position = select.positions().get(constructor.index());
        if (position >= 0) {
          fields.put(constructor, constructor.fields().get(position));
        }
      }
    }
    return fields;
  }

  @Override
  public Located apply(Expr.Apply apply, LinkScope scope) {
    List<Expr> written = apply.operands();
    return switch (apply.operator()) {
      case AND, OR -> logic(apply, value(written.get(0), scope), value(written.get(1), scope));
      case IMPLIES ->
          logic(apply, value(written.get(0), scope.times(-1)), value(written.get(1), scope));
      case NOT -> logic(apply, value(written.get(0), scope.times(-1)));
      case IS_NULL ->
          Located.plain(isNull(apply.span(), written.get(0).accept(this, scope.times(0))));
      case EQUAL -> Located.plain(equal(apply, scope));
      case HEAD, TAIL, INDEX, LOOKUP, ELEMENTS -> within(apply, operands(apply, scope));
      case ADD,
          SUBTRACT,
          MULTIPLY,
          DIVIDE,
          REMAINDER,
          NEGATE,
          LESS,
          LESS_OR_EQUAL,
          GREATER,
          GREATER_OR_EQUAL,
          LENGTH,
          IS_EMPTY,
          SINGLETON,
          EMPTY_SET ->
          Located.plain(rebuilt(apply, values(apply, operands(apply, scope))));
    };
  }

  private static Located logic(Expr.Apply apply, Expr... operands) {
    return Located.plain(rebuilt(apply, List.of(operands)));
  }

  private static Expr rebuilt(Expr.Apply apply, List<Expr> operands) {
    return new Expr.Apply(apply.span(), apply.sort(), apply.operator(), operands);
  }

  private static Located within(Expr.Apply apply, List<Located> operands) {
    PartPosition container = operands.get(0).position();
    Object step =
        List.of(apply.operator(), operands.size() > 1 ? sameness(apply.operands().get(1)) : "");
    return Located.at(
        rebuilt(apply, values(apply, operands)),
        container == null ? null : container.element(step));
  }

  /** Equal for two expressions that are written alike, where the same variables are in sight. */
  private static Object sameness(Expr expr) {
    return List.of(expr.span().text(), expr.freeVariables());
  }

  /** A link with nothing to point at is null, though the search has its marker there. */
  Expr isNull(Span span, Located value) {
    Expr test = new Expr.Apply(span, Sort.Basic.BOOLEAN, Operator.IS_NULL, List.of(value.expr()));
    PartPosition link = value.position();
    if (link == null || !link.isLink()) {
      return test;
    }
    Boolean hasTarget = link.hasTarget();
    if (Boolean.FALSE.equals(hasTarget)) {
      return isMarked(span, value);
    }
    pass.findings.nullable.addAll(link.field().places());
    Expr unknown = Located.undecided(span, Sort.Basic.BOOLEAN);
    return hasTarget != null
        ? test
        : new Expr.Apply(span, Sort.Basic.BOOLEAN, Operator.OR, List.of(test, unknown));
  }

  private static Expr isMarked(Span span, Located link) {
    return new Expr.Is(
        span, Sort.Basic.BOOLEAN, link.expr(), LinkMarker.TYPE.constructors().get(0));
  }

  private Expr equal(Expr.Apply equation, LinkScope scope) {
    List<Located> sides = operands(equation, scope);
    for (int i = 0; i < 2; i++) {
      Located own = sides.get(i);
      Located other = sides.get(1 - i);
      if (own.isLink() && !other.isLink()) {
        return linkEquation(equation, own, other, scope.sign());
      }
      Expr back = backAgain(equation, equation.operands().get(i), other, scope);
      if (back != null) {
        return back;
      }
      noteBackPointer(equation, equation.operands().get(i).sort(), own, other, scope.sign());
    }
    PartPosition one = sides.get(0).position();
    PartPosition other = sides.get(1).position();
    if (scope.sign() > 0
        && one != null
        && other != null
        && hasLink(equation.operands().get(0).sort())
        && one.liesApartFrom(other)) {
      pass.backPointers.addSharing(equation.span());
    }
    return rebuilt(equation, values(equation, sides));
  }

  private static boolean hasLink(Sort sort) {
    return sort instanceof Sort.Of of
        && of.type() instanceof DataType data
        && data.constructors().stream()
            .flatMap(each -> each.fields().stream())
            .anyMatch(Field::isLink);
  }

  private Expr linkEquation(Expr equation, Located link, Located other, int sign) {
    if (other.isNull()) {
      return isNull(equation.span(), link);
    }
    PartPosition own = Objects.requireNonNull(link.position());
    PartPosition object = other.position();
    if (object != null && own.wouldPointAt(object, own.field().link())) {
      return isMarked(equation.span(), link);
    }
    if (sign > 0 && object != null && own.isExact() && object.isExact()) {
      pass.backPointers.add(equation.span(), own, object, sign);
    }
    return undecided(equation).expr();
  }

  /**
   * Of {@code c.prev.next == c}, which holds where {@code c} was reached by {@code next}. Else
   * null.
   */
  private @Nullable Expr backAgain(Expr equation, Expr side, Located other, LinkScope scope) {
    if (!(side instanceof Expr.Select select) || other.position() == null) {
      return null;
    }
    Located link = select.subject().accept(this, scope.times(0));
    PartPosition own = link.position();
    if (own == null
        || own.field().link() != Link.NEAREST
        || !own.holders().containsKey(other.position().id())) {
      return null;
    }
    PartPosition start = other.position();
    Set<DeclaredPlace> read = new HashSet<>();
    fieldsOf(select)
        .forEach(
            (constructor, field) ->
                read.add(DeclaredPlace.ofField(constructor.owner(), field.name())));
    pass.findings.readBack.addAll(read);
    if (Boolean.FALSE.equals(own.hasTarget())) {
      return new Expr.NoValue(equation.span(), equation.sort());
    }
    boolean returns =
        own.isExact()
            && Objects.requireNonNull(own.holders().get(start.id())).distance()
                == PartPosition.Distance.OWNER
            && start.owner().kinds().contains(own.field().target())
            && !start.field().places().isEmpty()
            && read.containsAll(start.field().places());
    if (!returns) {
      return null;
    }
    Expr holds = new Expr.Literal(equation.span(), equation.sort(), true);
    return new Expr.If(
        equation.span(),
        equation.sort(),
        isMarked(equation.span(), link),
        holds,
        new Expr.NoValue(equation.span(), equation.sort()));
  }

  private void noteBackPointer(Expr test, Sort sort, Located part, Located holder, int sign) {
    if (sign >= 0
        && sort instanceof Sort.Of of
        && of.type() instanceof DataType
        && part.position() != null
        && holder.position() != null
        && !part.isLink()
        && part.position().isWithin(holder.position().id())) {
      pass.findings.targets.add(of.type().raw());
      pass.backPointers.add(test.span(), part.position(), holder.position(), sign);
    }
  }

  @Override
  public Located compute(Expr.Compute compute, LinkScope scope) {
    List<Located> operands = operands(compute, scope);
    Expr expr =
        new Expr.Compute(
            compute.span(), compute.sort(), compute.operation(), values(compute, operands));
    if (compute.operation() instanceof JavaRule) {
      return Located.plain(expr);
    }
    // Such as contains(v), of a container within v.
    for (int i = 0; i < operands.size(); i++) {
      for (Located container : operands) {
        noteBackPointer(
            compute, compute.operands().get(i).sort(), container, operands.get(i), scope.sign());
      }
    }
    PartPosition only = onlyPart(operands);
    return Located.at(expr, only == null ? null : only.element(sameness(compute)));
  }

  private static @Nullable PartPosition onlyPart(List<Located> operands) {
    List<Located> parts = operands.stream().filter(each -> each.position() != null).toList();
    return parts.size() == 1 && !parts.get(0).isLink() ? parts.get(0).position() : null;
  }

  private static LinkScope withElement(LinkScope scope, Variable element, Located collection) {
    PartPosition whole = collection.position();
    Expr read = new Expr.Read(collection.expr().span(), element.sort(), element);
    return scope.with(element, Located.at(read, whole == null ? null : whole.element(element)));
  }

  @Override
  public Located quantify(Expr.Quantify loop, LinkScope scope) {
    Located collection = loop.collection().accept(this, scope.times(0));
    Expr body = value(loop.body(), withElement(scope, loop.element(), collection));
    return Located.plain(
        new Expr.Quantify(
            loop.span(), loop.sort(), loop.universal(), collection.expr(), loop.element(), body));
  }

  @Override
  public Located project(Expr.Project loop, LinkScope scope) {
    Located collection = loop.collection().accept(this, scope.times(0));
    Expr body = value(loop.body(), withElement(scope.times(0), loop.element(), collection));
    return Located.plain(
        new Expr.Project(loop.span(), loop.sort(), collection.expr(), loop.element(), body));
  }

  @Override
  public Located call(Expr.Call call, LinkScope scope) {
    Measure measure = call.measure();
    List<Located> arguments = operands(call, scope);
    PartPosition only =
        call.sort() instanceof Sort.Numeric || call.sort() instanceof Sort.Basic
            ? null
            : onlyPart(arguments);
    PartPosition position = only == null ? null : only.somewhere(measure);
    if (!arguments.isEmpty()) {
      pass.backPointers.descends(arguments.get(0).position());
    }
    if (!pass.needsCopy(measure, arguments)) {
      return Located.at(
          new Expr.Call(call.span(), call.sort(), measure, values(call, arguments)), position);
    }
    LinkPass.Copy<Measure> copy =
        pass.copy(
            measure,
            measure.parameters(),
            arguments,
            scope.sign(),
            kept -> new Measure(measure.name(), kept, measure.isStructural()),
            own -> {
              own.definition().define(value(measure.body(), own.scope()));
              return own.definition().body().freeVariables();
            });
    List<Expr> kept = copy.kept().stream().map(i -> arguments.get(i).expr()).toList();
    return Located.at(new Expr.Call(call.span(), call.sort(), copy.definition(), kept), position);
  }

  @Override
  public Located invoke(Expr.Invoke invoke, LinkScope scope) {
    return Located.plain(
        new Expr.Invoke(
            invoke.span(),
            invoke.sort(),
            invoke.predicate(),
            values(invoke, operands(invoke, scope))));
  }
}
