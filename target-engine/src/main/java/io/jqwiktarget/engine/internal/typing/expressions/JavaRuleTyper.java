package io.jqwiktarget.engine.internal.typing.expressions;

import io.jqwiktarget.engine.internal.model.Accessors;
import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.OpaqueType;
import io.jqwiktarget.engine.internal.model.PlainClass;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.syntax.ExprSyntax;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.JavaRule;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.typing.context.NameScope;
import io.jqwiktarget.engine.internal.typing.context.TermTyper;
import io.jqwiktarget.engine.internal.typing.context.TypingContext;
import io.jqwiktarget.engine.internal.typing.javatypes.ClassLookup;
import io.jqwiktarget.engine.internal.typing.javatypes.Overloads;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.TypeVariable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Types calls of Java methods: {@code v.isValid()} and {@code Luhn.accepts(v)}. */
final class JavaRuleTyper {
  private final TypingContext context;
  private final TermTyper expressions;

  JavaRuleTyper(TypingContext context, TermTyper expressions) {
    this.context = context;
    this.expressions = expressions;
  }

  /** The class whose name stands before the dot of a call, if one does. */
  @Nullable Class<?> classBefore(ExprSyntax.Member member, NameScope scope) {
    List<Identifier> names = new ArrayList<>();
    ExprSyntax subject = member.subject();
    for (;
        subject instanceof ExprSyntax.Member inner && !inner.isCall();
        subject = inner.subject()) {
      names.add(0, inner.name());
    }
    if (!member.isCall()
        || !(subject instanceof ExprSyntax.Name first)
        || scope.has(first.name().text())) {
      return null;
    }
    names.add(0, first.name());
    return new ClassLookup(context.homes, context.types.all()).find(names);
  }

  /** Null where the class has no static method of that name. */
  @Nullable Expr ofClass(Class<?> owner, ExprSyntax.Member member, NameScope scope) {
    List<Method> methods = Overloads.named(owner, member.name().text(), true);
    return methods.isEmpty() ? null : call(member, methods, null, scope);
  }

  /** Null where the receiver has no method of that name. */
  @Nullable Expr ofValue(Expr receiver, ExprSyntax.Member member, NameScope scope) {
    List<Method> methods = methods(receiver, member, scope);
    return methods.isEmpty() ? null : call(member, methods, receiver, scope);
  }

  /**
   * Reads a list or an object that the Java constructor works out, which only the finished value
   * has. Null for any other member.
   */
  @Nullable Expr ofDerivedField(Expr receiver, DataType type, ExprSyntax.Member member) {
    Constructor only = type.constructors().get(0);
    PlainClass plain =
        type.constructors().size() > 1 || only.hasIdentity() ? null : only.plainClass();
    for (Field field : plain == null ? List.<Field>of() : plain.derived()) {
      if (Accessors.reads(member.name().text(), field.getName())) {
        TypeUse[] arguments =
            type.typeArguments().stream()
                .map(each -> TypeUse.of(each.raw()))
                .toArray(TypeUse[]::new);
        Map<TypeVariable<?>, TypeUse> bindings =
            context.model.bindings(TypeUse.of(type.raw(), arguments));
        Span span = member.span();
        JavaType result =
            context.types.derive(
                context.model.read(field.getAnnotatedType(), List.of(), bindings, span.text()));
        JavaRule rule =
            new JavaRule(
                span,
                List.of(type.raw()),
                List.of(receiver.sort()),
                result,
                null,
                owner -> field.get(owner[0]));
        return new Expr.Compute(span, Sorts.of(result), rule, List.of(receiver));
      }
    }
    return null;
  }

  /** Those of the receiver's type, or else of the one constructor that can be meant. */
  static List<Method> methods(Expr receiver, ExprSyntax.Member member, NameScope scope) {
    Sort sort = receiver.sort();
    JavaType type = Sorts.javaType(sort);
    if (!member.isCall() || (type == null && !(sort instanceof Sort.Numeric))) {
      return List.of();
    }
    String name = member.name().text();
    Class<?> raw =
        type != null
            ? Types.box(type.raw())
            : Sorts.scale(sort) > 0 ? BigDecimal.class : BigInteger.class;
    List<Method> methods = Overloads.named(raw, name, false);
    if (!methods.isEmpty() || !(type instanceof DataType data)) {
      return methods;
    }
    Constructor known = scope.constructorOf(receiver);
    Set<List<Method>> ofConstructors = new HashSet<>();
    for (Constructor constructor : known != null ? List.of(known) : data.constructors()) {
      ofConstructors.add(Overloads.named(constructor.owner(), name, false));
    }
    ofConstructors.remove(List.<Method>of());
    return ofConstructors.size() == 1 ? ofConstructors.iterator().next() : List.of();
  }

  private Expr call(
      ExprSyntax.Member member, List<Method> methods, @Nullable Expr receiver, NameScope scope) {
    Span span = member.span();
    List<Expr> operands = new ArrayList<>();
    for (ExprSyntax argument : member.arguments()) {
      operands.add(
          expressions.typeForJava(
              argument, scope, hint(methods, operands.size(), argument, scope)));
    }
    if (operands.stream().anyMatch(operand -> operand.sort() == Sorts.NOTHING)) {
      return Exprs.undefined(span, Sorts.NOTHING);
    }
    Method method = Overloads.choose(member.name(), methods, operands);
    if (!method.trySetAccessible()) {
      Class<?> owner = method.getDeclaringClass();
      throw span.error(
          "This method is in a module that is not open. Run with --add-opens %s/%s=ALL-UNNAMED."
              .formatted(owner.getModule().getName(), owner.getPackageName()));
    }
    List<Class<?>> parameters = new ArrayList<>();
    for (Expr operand : operands) {
      parameters.add(Overloads.passedAs(operand, method.getParameterTypes()[parameters.size()]));
    }
    if (receiver != null) {
      operands.add(0, receiver);
      parameters.add(0, Overloads.passedAs(receiver, method.getDeclaringClass()));
    }
    requireTwoObjects(operands, span);
    JavaType result = resultOf(method, receiver, span);
    JavaRule.Code code =
        receiver == null
            ? arguments -> method.invoke(null, arguments)
            : arguments ->
                method.invoke(
                    Objects.requireNonNull(arguments[0]),
                    Arrays.copyOfRange(arguments, 1, arguments.length));
    JavaRule rule =
        new JavaRule(
            span,
            List.copyOf(parameters),
            operands.stream().map(Expr::sort).toList(),
            result,
            method,
            code);
    return new Expr.Compute(
        span, result == null ? Sorts.BOOLEAN : Sorts.of(result), rule, List.copyOf(operands));
  }

  /** A rule would else compare an object with itself, and pass whatever the call did to it. */
  private static void requireTwoObjects(List<Expr> operands, Span span) {
    List<Variable> passed = new ArrayList<>();
    for (Expr operand : operands) {
      if (operand instanceof Expr.Read read && Sorts.javaType(read.sort()) instanceof OpaqueType) {
        passed.add(read.variable());
      }
    }
    for (Variable variable : passed) {
      if (passed.contains(variable.afterCall())) {
        throw span.error(
            "No copy of `%1$s` can be kept, so this rule would get one object as both %1$s and after(%1$s). Ask each by itself, as in after(%1$s).size() == %1$s.size()."
                .formatted(variable.name()));
      }
    }
  }

  private @Nullable JavaType resultOf(Method method, @Nullable Expr receiver, Span span) {
    DataType owner = receiver == null ? null : Sorts.data(receiver.sort());
    int variable =
        owner == null
            ? -1
            : List.<Object>of((Object[]) owner.raw().getTypeParameters())
                .indexOf(method.getGenericReturnType());
    if (owner != null && variable >= 0 && variable < owner.typeArguments().size()) {
      return owner.typeArguments().get(variable);
    }
    return method.getReturnType() == void.class
        ? null
        : context.types.derive(
            context.model.read(method.getAnnotatedReturnType(), List.of(), Map.of(), span.text()));
  }

  /** The one parameter that a constant or a string can be meant for tells what it stands for. */
  private Sort hint(List<Method> methods, int position, ExprSyntax argument, NameScope scope) {
    if (methods.size() > 1
        || position >= methods.get(0).getParameterCount()
        || !TermTyper.needsHint(argument, scope)) {
      return Sorts.NOTHING;
    }
    Class<?> parameter = methods.get(0).getParameterTypes()[position];
    for (JavaType type : context.types.all()) {
      if (type.raw() == parameter) {
        return Sorts.of(type);
      }
    }
    return parameter.isEnum()
        ? Sorts.of(context.types.derive(TypeUse.of(parameter)))
        : Sorts.NOTHING;
  }
}
