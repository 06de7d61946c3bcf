package io.jqwiktarget.engine.internal.typing.expressions;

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
import io.jqwiktarget.engine.internal.typing.context.NameScope;
import io.jqwiktarget.engine.internal.typing.context.TermTyper;
import io.jqwiktarget.engine.internal.typing.context.TypingContext;
import io.jqwiktarget.engine.internal.typing.javatypes.ConstructorNames;
import io.jqwiktarget.engine.internal.typing.javatypes.Place;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Types fields, indexing, and the methods of Java's containers that specs know. */
final class MemberTyper {
  private static final List<String> OF_OPTIONALS =
      List.of("isPresent()", "isEmpty()", "get()", "orElse(x)");
  private static final List<String> OF_SETS = List.of("size()", "isEmpty()");
  private static final List<String> OF_SEQUENCES =
      List.of("size()", "length()", "isEmpty()", "get(i)", "charAt(i)");
  private static final List<String> OF_MAPS =
      List.of("size()", "isEmpty()", "get(k)", "entrySet()");

  /** The built-in functions that may be written as methods of {@code Math}. */
  private static final Set<String> OF_MATH = Set.of("abs", "min", "max");

  private final TypingContext context;
  private final TermTyper expressions;
  private final CallTyper calls;
  private final JavaRuleTyper rules;
  private final ConstantTyper constants;

  MemberTyper(
      TypingContext context, TermTyper expressions, CallTyper calls, ConstantTyper constants) {
    this.context = context;
    this.expressions = expressions;
    this.calls = calls;
    this.rules = new JavaRuleTyper(context, expressions);
    this.constants = constants;
  }

  Expr type(ExprSyntax.Member member, NameScope scope, Sort hint) {
    Expr ofClass = ofClass(member, scope, hint);
    if (ofClass != null) {
      return ofClass;
    }
    ExprSyntax comparison = asComparison(member);
    if (comparison != null && !isOwnComparison(member, comparison, scope)) {
      return expressions.type(comparison, scope);
    }
    Expr subject = expressions.typeForJava(member.subject(), scope, Sorts.NOTHING);
    if (Exprs.isVoid(subject)) {
      return Exprs.undefined(member.span(), Sorts.NOTHING);
    }
    Expr result = read(member, subject, scope);
    if (result == null) {
      result = calls.method(member, subject, scope, hint);
    }
    if (result == null) {
      result = rules.ofValue(subject, member, scope);
    }
    if (result == null) {
      throw unknown(member, Place.readable(subject, member.subject().span()));
    }
    return result;
  }

  /** A constant or a static method. Null where no class stands before the dot. */
  private @Nullable Expr ofClass(ExprSyntax.Member member, NameScope scope, Sort hint) {
    Identifier name = member.name();
    if (member.subject().isName("Math")
        && !scope.has("Math")
        && OF_MATH.contains(name.text())
        && Objects.requireNonNull(context.definitions.builtIn(name))
            .takes(member.arguments().size())) {
      return calls.builtIn(
          new ExprSyntax.Call(member.span(), name, member.arguments()), List.of(), scope, hint);
    }
    Class<?> owner = rules.classBefore(member, scope);
    Expr result = owner == null ? null : rules.ofClass(owner, member, scope);
    Identifier bare =
        member.subject() instanceof ExprSyntax.Name subject && !scope.has(subject.name().text())
            ? subject.name()
            : null;
    if (result == null && bare != null && member.arguments().isEmpty()) {
      result = constants.qualified(member.span(), bare, name, hint);
    }
    if (result != null
        || asComparison(member) != null
        || (bare != null
            && context.types.alternatives().contains(bare.text())
            && !(owner != null && isConstructor(owner)))) {
      return result;
    }
    if (owner != null) {
      List<String> known =
          Stream.of(owner.getDeclaredMethods())
              .filter(method -> Modifier.isStatic(method.getModifiers()))
              .map(Method::getName)
              .toList();
      throw name.span()
          .error(
              owner.getName()
                  + " has no static method "
                  + name
                  + "."
                  + Wording.suggestion(name.text(), known));
    }
    if (bare != null && bare.isCapitalized()) {
      throw member
          .span()
          .error(
              "Unknown name "
                  + bare
                  + "."
                  + Wording.suggestion(bare.text(), context.types.names())
                  + (member.isCall()
                      ? " Name a class in full, unless it is in use, or is in or around the test class or in its package."
                      : " A spec reads no constant of a Java class, but for those of the enums in use and those such as Integer.MAX_VALUE. Write the value."));
    }
    return null;
  }

  private boolean isConstructor(Class<?> owner) {
    return context.types.all().stream()
        .anyMatch(type -> type instanceof DataType && type.raw().isAssignableFrom(owner));
  }

  /** Whether a method such as {@code isBefore} is that of a data type, which has no order here. */
  private boolean isOwnComparison(
      ExprSyntax.Member member, ExprSyntax comparison, NameScope scope) {
    if (TermTyper.needsHint(member.subject(), scope)
        || (comparison instanceof ExprSyntax.Comparison chain && chain.isEquality(0))) {
      return false;
    }
    Expr subject = expressions.type(member.subject(), scope);
    return Sorts.data(subject.sort()) != null
        && !JavaRuleTyper.methods(subject, member, scope).isEmpty();
  }

  /** What a spec reads without running Java code. */
  private @Nullable Expr read(ExprSyntax.Member member, Expr subject, NameScope scope) {
    DataType data = Sorts.data(subject.sort());
    ScalarType enumeration = Sorts.scalar(subject.sort(), ScalarType.Kind.ENUM);
    if (Sorts.isOptional(subject.sort())) {
      return ofOptional(member, subject, scope);
    } else if (Sorts.isCollection(subject.sort())) {
      return ofCollection(member, subject, scope);
    } else if (!member.arguments().isEmpty()) {
      return null;
    } else if (data != null) {
      Expr derived = rules.ofDerivedField(subject, data, member);
      return derived != null ? derived : FieldReads.type(member, subject, data, scope);
    } else if (enumeration != null && is(member, "ordinal", 0)) {
      Expr zero = Exprs.number(member.span(), Sort.INTEGER, 0);
      return Exprs.apply(member.span(), Sort.INTEGER, Operator.ADD, subject, zero);
    }
    return enumeration == null
        ? null
        : FieldReads.ofEnum(member, subject, enumeration, context.types);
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
      Expr other = expressions.type(member.arguments().get(0), scope, content.sort());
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
    return is(member, "entrySet", 0) && Sorts.isContainer(subject.sort(), ContainerType.Kind.MAP)
        ? Exprs.asSet(span, subject)
        : null;
  }

  Expr index(Span span, Expr subject, ExprSyntax position, NameScope scope) {
    if (Sorts.isContainer(subject.sort(), ContainerType.Kind.MAP)) {
      Sort keys = Sorts.column(subject.sort(), 0);
      Expr key =
          Exprs.asElement(expressions.type(position, scope, keys), keys, "a key of", subject);
      Sort values = Sorts.column(subject.sort(), 1);
      return Exprs.apply(span, values, Operator.LOOKUP, subject, key);
    }
    Expr index = expressions.type(position, scope);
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
    List<String> known = new ArrayList<>();
    if (Sorts.isOptional(sort)) {
      known.addAll(OF_OPTIONALS);
    } else if (Sorts.isContainer(sort, ContainerType.Kind.MAP)) {
      known.addAll(OF_MAPS);
    } else if (Sorts.isCollection(sort)) {
      known.addAll(Sorts.isSet(sort) ? OF_SETS : OF_SEQUENCES);
    } else if (data != null) {
      known.addAll(ConstructorNames.fieldNames(data));
    }
    known.addAll(calls.methodsOf(sort));
    Identifier name = member.name();
    String advice =
        Wording.suggestion(
            name.text(), known.stream().map(each -> each.split("\\(", 2)[0]).toList());
    if (context.definitions.isFunction(name)) {
      advice = " Did you mean `" + name.text() + "(" + subject.span().text() + ")`?";
    } else if (advice.isEmpty()) {
      advice =
          member.isCall()
              ? " Its class has no such method either."
              : " To call a Java method, add ().";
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
