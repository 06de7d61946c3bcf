package io.jqwiktarget.engine.internal.typing.expressions;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.FunctionType;
import io.jqwiktarget.engine.internal.model.OpaqueType;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.syntax.ExprSyntax;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typing.calls.BuiltIn;
import io.jqwiktarget.engine.internal.typing.context.NameScope;
import io.jqwiktarget.engine.internal.typing.context.TermTyper;
import io.jqwiktarget.engine.internal.typing.context.TypingContext;
import io.jqwiktarget.engine.internal.typing.javatypes.ConstructorNames;
import io.jqwiktarget.engine.internal.typing.javatypes.JavaNames;
import io.jqwiktarget.engine.internal.typing.javatypes.Place;
import io.jqwiktarget.engine.internal.typing.sorts.ArithmeticTyper;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import io.jqwiktarget.engine.internal.value.Null;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/** Types expressions. */
public final class ExpressionTyper
    implements TermTyper, ExprSyntax.Visitor<ExpressionTyper.Where, Expr> {
  /** The names in force at a term, and the sort expected of it. */
  public record Where(NameScope scope, Sort hint) {}

  private final TypingContext context;
  private final ConstantTyper constants;
  private final ComparisonTyper comparisons;
  private final MemberTyper members;
  private final CallTyper calls;

  public ExpressionTyper(TypingContext context, List<BuiltIn> builtIns) {
    this.context = context;
    constants = new ConstantTyper(context);
    comparisons = new ComparisonTyper(context, this);
    calls = new CallTyper(context, this, builtIns);
    members = new MemberTyper(context, this, calls, constants);
  }

  @Override
  public Expr type(ExprSyntax term, NameScope scope, Sort hint) {
    return Place.readable(typeForJava(term, scope, hint), term.span());
  }

  @Override
  public Expr typeForJava(ExprSyntax term, NameScope scope, Sort hint) {
    context.budget.enter(term.span());
    Expr expr = term.accept(this, new Where(scope, hint));
    context.budget.leave();
    if (Sorts.javaType(expr.sort()) instanceof OpaqueType sampled) {
      Place.mention(sampled, term.span(), new HashSet<>());
    }
    if (Sorts.javaType(expr.sort()) instanceof FunctionType) {
      throw term.span()
          .error(
              term.span().quote()
                  + " is a function, which an expression can neither read nor call. Say what it"
                  + " does in its own type, as in (x: int) -> {v: int | x < v}.");
    }
    return expr;
  }

  @Override
  public Expr literal(ExprSyntax.Literal literal, Where where) {
    return constants.literal(literal.span(), literal.value(), where.hint());
  }

  @Override
  public Expr nullLiteral(ExprSyntax.Null term, Where where) {
    return new Expr.Literal(term.span(), Sorts.NULL, Null.NULL);
  }

  @Override
  public Expr comparison(ExprSyntax.Comparison comparison, Where where) {
    return comparisons.type(comparison, where.scope());
  }

  @Override
  public Expr unary(ExprSyntax.Unary unary, Where where) {
    return unary.operator().equals("!")
        ? Exprs.not(unary.span(), condition(unary.operand(), where.scope()))
        : ArithmeticTyper.signed(
            unary.span(), unary.operator(), type(unary.operand(), where.scope()));
  }

  @Override
  public Expr call(ExprSyntax.Call call, Where where) {
    return calls.type(call, where.scope(), where.hint());
  }

  @Override
  public Expr member(ExprSyntax.Member member, Where where) {
    return members.type(member, where.scope(), where.hint());
  }

  @Override
  public Expr index(ExprSyntax.Index index, Where where) {
    return members.index(
        index.span(), type(index.subject(), where.scope()), index.index(), where.scope());
  }

  @Override
  public Expr lambda(ExprSyntax.Lambda lambda, Where where) {
    throw lambda
        .span()
        .error(
            "A lambda can stand only in a function such as all, any or sum, or as the argument of an alias such as Chain.");
  }

  @Override
  public Expr name(ExprSyntax.Name term, Where where) {
    Identifier name = term.name();
    NameScope scope = where.scope();
    Sort hint = where.hint();
    NameScope.Meaning meaning = scope.find(name.text());
    if (meaning instanceof NameScope.Value value) {
      return Exprs.read(name.span(), value.resolve(name));
    }
    if (meaning instanceof NameScope.Text text) {
      return constants.literal(name.span(), text.value(), hint);
    }
    if (meaning != null) {
      throw name.span()
          .error(
              name
                  + " was given a predicate, but is read as a value. Call it, or give it a value.");
    }
    return constants.named(name, scope, hint);
  }

  @Override
  public Expr binary(ExprSyntax.Binary binary, Where where) {
    NameScope scope = where.scope();
    Operator logical =
        switch (binary.operator()) {
          case "&&" -> Operator.AND;
          case "||" -> Operator.OR;
          case "=>" -> Operator.IMPLIES;
          case "<=>" -> Operator.EQUAL;
          default -> null;
        };
    if (logical == null) {
      Pair operands = pair(binary.left(), binary.right(), scope, Sorts.NOTHING);
      return ArithmeticTyper.binary(
          binary.span(), binary.operator(), operands.left(), operands.right());
    }
    Expr left = condition(binary.left(), scope);
    NameScope later =
        logical == Operator.EQUAL ? scope : assume(left, logical != Operator.OR, scope);
    return Exprs.test(binary.span(), logical, left, condition(binary.right(), later));
  }

  @Override
  public Expr conditional(ExprSyntax.Conditional term, Where where) {
    NameScope scope = where.scope();
    Expr condition = condition(term.condition(), scope);
    Pair branches =
        pair(
            term.then(),
            assume(condition, true, scope),
            term.otherwise(),
            assume(condition, false, scope),
            where.hint());
    Sort sort = Sorts.join(branches.left().sort(), branches.right().sort());
    if (sort == null) {
      throw term.span()
          .error(
              "The branches must give the same kind of value, but "
                  + Exprs.describe(branches.left())
                  + " and "
                  + Exprs.describe(branches.right())
                  + ".");
    }
    return new Expr.If(
        term.span(),
        sort,
        condition,
        Exprs.convert(branches.left(), sort),
        Exprs.convert(branches.right(), sort));
  }

  /** Notes which constructors a test's outcome proves, so that their fields can be told apart. */
  private static NameScope assume(Expr test, boolean outcome, NameScope scope) {
    if (test instanceof Expr.Is is && outcome) {
      return scope.knowing(is.subject(), is.constructor());
    }
    NameScope known = scope;
    if (test instanceof Expr.Apply apply) {
      boolean negates = apply.operator() == Operator.NOT;
      if (negates || apply.operator() == (outcome ? Operator.AND : Operator.OR)) {
        for (Expr operand : apply.operands()) {
          known = assume(operand, outcome != negates, known);
        }
      }
    }
    return known;
  }

  @Override
  public Expr instanceOf(ExprSyntax.InstanceOf test, Where where) {
    Expr subject = type(test.subject(), where.scope());
    Span span = test.span();
    if (Exprs.isVoid(subject)) {
      return Exprs.truth(span, false);
    }
    DataType type = Sorts.data(subject.sort());
    if (type == null) {
      throw Exprs.expected("a record or a sealed type before instanceof", subject);
    }
    Identifier name = test.constructor();
    List<Constructor> named = ConstructorNames.constructors(type, name);
    if (!named.isEmpty()) {
      Class<?> first = named.get(0).owner();
      List<Constructor> instances = new ArrayList<>();
      for (Constructor constructor : type.constructors()) {
        // A class that is not abstract may permit subclasses too.
        if (named.contains(constructor)
            || (constructor.owner() != first && first.isAssignableFrom(constructor.owner()))) {
          instances.add(constructor);
        }
      }
      return Exprs.isAny(span, subject, instances);
    }
    if (JavaNames.classNames(type).contains(name.text())) {
      return Exprs.not(span, Exprs.test(span, Operator.IS_NULL, subject));
    }
    if (ConstructorNames.isSibling(type, name.text())) {
      return Exprs.truth(span, false);
    }
    throw name.span().error(ConstructorNames.unknown(name, type));
  }
}
