package io.jqwiktarget.engine.internal.typing;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.source.Wording;
import io.jqwiktarget.engine.internal.syntax.ExprSyntax;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typing.definitions.BuiltIn;
import io.jqwiktarget.engine.spec.TargetException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Types fields, indexing, and the methods of Java's containers that specs know. */
final class MemberTyper {
  private static final List<String> OF_OPTIONALS =
      List.of("isPresent()", "isEmpty()", "get()", "orElse(x)");
  private static final List<String> OF_SETS = List.of("size()", "isEmpty()", "contains(x)");
  private static final List<String> OF_SEQUENCES =
      List.of("size()", "length()", "isEmpty()", "get(i)", "charAt(i)", "contains(x)");
  private static final List<String> OF_MAPS =
      List.of(
          "size()",
          "isEmpty()",
          "get(k)",
          "containsKey(k)",
          "containsValue(x)",
          "keySet()",
          "values()",
          "entrySet()");

  private final Typer typer;
  private final Constants constants;

  MemberTyper(Typer typer, Constants constants) {
    this.typer = typer;
    this.constants = constants;
  }

  Expr type(ExprSyntax.Member member, NameScope scope, Sort hint) {
    if (member.subject() instanceof ExprSyntax.Name owner
        && member.arguments().isEmpty()
        && !scope.has(owner.name().text())) {
      Expr constant = constants.qualified(member.span(), owner.name(), member.name(), hint);
      if (constant != null) {
        return constant;
      }
    }
    BuiltIn ofMath = BuiltIn.named(member.name().text());
    if (member.subject().isName("Math")
        && !scope.has("Math")
        && (ofMath == BuiltIn.ABS || ofMath == BuiltIn.MIN || ofMath == BuiltIn.MAX)
        && ofMath.takes(member.arguments().size())) {
      List<Expr> arguments = new ArrayList<>();
      for (ExprSyntax argument : member.arguments()) {
        arguments.add(typer.expressions.type(argument, scope));
      }
      return BuiltIns.apply(ofMath, member.span(), arguments);
    }
    ExprSyntax comparison = asComparison(member);
    if (comparison == null
        && member.subject() instanceof ExprSyntax.Name owner
        && owner.name().isCapitalized()
        && !scope.has(owner.name().text())
        && !typer.types.alternatives().contains(owner.name().text())) {
      throw member
          .span()
          .error(
              "Unknown name "
                  + owner.name()
                  + "."
                  + Wording.suggestion(owner.name().text(), typer.types.names())
                  + " A spec reads no constant and calls no method of a Java class, but for the constants of the enums in use, those such as Integer.MAX_VALUE, and Math's abs, min and max. Write the value, or a predicate of your own.");
    }
    if (comparison != null) {
      return typer.expressions.type(comparison, scope);
    }
    Expr subject = typer.expressions.type(member.subject(), scope);
    if (Exprs.isVoid(subject)) {
      return Exprs.undefined(member.span(), Sorts.NOTHING);
    }
    Expr result = null;
    DataType data = Sorts.data(subject.sort());
    ScalarType enumeration = Sorts.scalar(subject.sort(), ScalarType.Kind.ENUM);
    if (Sorts.isOptional(subject.sort())) {
      result = ofOptional(member, subject, scope);
    } else if (Sorts.isCollection(subject.sort())) {
      result = ofCollection(member, subject, scope);
    } else if (data != null && member.arguments().isEmpty()) {
      result = FieldReads.type(member, subject, data, scope);
    } else if (enumeration != null && is(member, "ordinal", 0)) {
      Expr zero = Exprs.number(member.span(), Sort.INTEGER, 0);
      result = Exprs.apply(member.span(), Sort.INTEGER, Operator.ADD, subject, zero);
    } else if (enumeration != null && member.arguments().isEmpty()) {
      result = FieldReads.ofEnum(member, subject, enumeration, typer.types);
    }
    if (result == null) {
      throw unknown(member, subject);
    }
    return result;
  }

  private static boolean is(ExprSyntax.Member member, String name, int arguments) {
    return member.name().text().equals(name) && member.arguments().size() == arguments;
  }

  private static @Nullable ExprSyntax asComparison(ExprSyntax.Member member) {
    if (member.arguments().size() != 1) {
      return null;
    }
    Span span = member.span();
    ExprSyntax a = member.subject();
    ExprSyntax b = member.arguments().get(0);
    return switch (member.name().text()) {
      case "equals", "isEqual" -> new ExprSyntax.Comparison(span, a, "==", b);
      case "isBefore" -> new ExprSyntax.Comparison(span, a, "<", b);
      case "isAfter" -> new ExprSyntax.Comparison(span, a, ">", b);
      case "compareTo" ->
          new ExprSyntax.Conditional(
              span,
              new ExprSyntax.Comparison(span, a, "<", b),
              new ExprSyntax.Literal(span, BigDecimal.ONE.negate()),
              new ExprSyntax.Conditional(
                  span,
                  new ExprSyntax.Comparison(span, a, ">", b),
                  new ExprSyntax.Literal(span, BigDecimal.ONE),
                  new ExprSyntax.Literal(span, BigDecimal.ZERO)));
      default -> null;
    };
  }

  private @Nullable Expr ofOptional(ExprSyntax.Member member, Expr subject, NameScope scope) {
    Span span = member.span();
    if (is(member, "orElse", 1)) {
      Expr content = Exprs.content(span, subject);
      Expr other = typer.expressions.type(member.arguments().get(0), scope, content.sort());
      Sort sort = Sorts.join(content.sort(), other.sort());
      if (sort == null) {
        throw Exprs.expected(Sorts.describe(content.sort()), other);
      }
      return Exprs.byPresence(
          span, sort, subject, Exprs.convert(content, sort), Exprs.convert(other, sort));
    }
    if (!member.arguments().isEmpty()) {
      return null;
    }
    return switch (member.name().text()) {
      case "isPresent" -> Exprs.isPresent(span, subject);
      case "isEmpty" -> Exprs.not(span, Exprs.isPresent(span, subject));
      case "get", "value", "orElseThrow", "getAsInt", "getAsLong" -> Exprs.content(span, subject);
      default -> null;
    };
  }

  private @Nullable Expr ofCollection(ExprSyntax.Member member, Expr subject, NameScope scope) {
    Span span = member.span();
    Expr length = Exprs.apply(span, Sort.INTEGER, Operator.LENGTH, subject);
    if (is(member, "size", 0) || is(member, "length", 0)) {
      return length;
    }
    if (is(member, "isEmpty", 0)) {
      return subject.sort() instanceof Sort.SetOf
          ? Exprs.test(span, Operator.EQUAL, length, Exprs.number(span, Sort.INTEGER, 0))
          : Exprs.test(span, Operator.IS_EMPTY, subject);
    }
    if (is(member, "get", 1) || is(member, "charAt", 1)) {
      return index(span, subject, member.arguments().get(0), scope);
    }
    Expr searched = null;
    if (!Sorts.isContainer(subject.sort(), ContainerType.Kind.MAP)) {
      searched = is(member, "contains", 1) ? subject : null;
    } else if (is(member, "keySet", 0)) {
      return BuiltIns.keys(span, subject);
    } else if (is(member, "values", 0)) {
      return BuiltIns.values(span, subject);
    } else if (is(member, "entrySet", 0)) {
      return Exprs.asSet(span, subject);
    } else if (is(member, "containsKey", 1)) {
      searched = BuiltIns.keys(subject.span(), subject);
    } else if (is(member, "containsValue", 1)) {
      searched = BuiltIns.values(subject.span(), subject);
    }
    if (searched == null) {
      return null;
    }
    Sort element = Sorts.element(searched.sort());
    return BuiltIns.member(
        span, typer.expressions.type(member.arguments().get(0), scope, element), searched);
  }

  Expr index(Span span, Expr subject, ExprSyntax position, NameScope scope) {
    if (Sorts.isContainer(subject.sort(), ContainerType.Kind.MAP)) {
      Sort keys = Sorts.element(BuiltIns.keys(span, subject).sort());
      Expr key =
          BuiltIns.asElement(
              typer.expressions.type(position, scope, keys), keys, "a key of", subject);
      Sort values = Sorts.element(BuiltIns.values(span, subject).sort());
      return Exprs.apply(span, values, Operator.LOOKUP, subject, key);
    }
    Expr index = typer.expressions.type(position, scope);
    if (Exprs.isVoid(subject)) {
      return Exprs.undefined(span, Sorts.NOTHING);
    }
    if (!Sorts.isSequence(subject.sort()) || Sorts.isSet(subject.sort())) {
      String advice =
          Sorts.isSet(subject.sort())
              ? " A set has no order. Use member, all, any, min or max."
              : "";
      throw Exprs.expected("a list, an array, a string or a map to index", subject, advice);
    }
    Sort element = Sorts.element(subject.sort());
    if (Exprs.isVoid(index)) {
      return Exprs.undefined(span, element);
    }
    if (!Sorts.isNumber(index.sort()) || Sorts.scale(index.sort()) > 0) {
      throw Exprs.expected("an integer as the index", index);
    }
    return Exprs.apply(span, element, Operator.INDEX, subject, index);
  }

  private TargetException unknown(ExprSyntax.Member member, Expr subject) {
    Sort sort = subject.sort();
    DataType data = Sorts.data(sort);
    Collection<String> known = List.of();
    if (Sorts.isOptional(sort)) {
      known = OF_OPTIONALS;
    } else if (Sorts.isContainer(sort, ContainerType.Kind.MAP)) {
      known = OF_MAPS;
    } else if (Sorts.isCollection(sort)) {
      known = Sorts.isSet(sort) ? OF_SETS : OF_SEQUENCES;
    } else if (data != null) {
      known = Alternatives.fieldNames(data);
    }
    Identifier name = member.name();
    String advice =
        Wording.suggestion(
            name.text(), known.stream().map(each -> each.split("\\(", 2)[0]).toList());
    if (typer.definitions.isFunction(name)) {
      advice = " Did you mean `" + name.text() + "(" + subject.span().text() + ")`?";
    } else if (advice.isEmpty()) {
      advice = " A spec calls no Java code, so say it with operators, a measure or a predicate.";
    }
    return name.span()
        .error(
            Exprs.describe(subject)
                + ", of which a spec cannot read "
                + name
                + (member.arguments().isEmpty()
                    ? ""
                    : " with " + Wording.count(member.arguments().size(), "argument"))
                + (known.isEmpty() ? "." : ". It can read " + Wording.list(known) + ".")
                + advice);
  }
}
