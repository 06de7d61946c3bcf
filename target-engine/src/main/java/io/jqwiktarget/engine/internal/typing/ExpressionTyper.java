package io.jqwiktarget.engine.internal.typing;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.FunctionType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.OpaqueType;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.syntax.ExprSyntax;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.value.Null;
import java.util.ArrayList;
import java.util.List;

/** Types expressions. */
final class ExpressionTyper {
  /** Two operands that are typed in view of each other. */
  record Pair(Expr left, Expr right) {}

  private final Typer typer;
  private final Constants constants;
  private final Comparisons comparisons;
  private final MemberTyper members;
  private final CallTyper calls;

  ExpressionTyper(Typer typer) {
    this.typer = typer;
    constants = new Constants(typer);
    comparisons = new Comparisons(typer);
    members = new MemberTyper(typer, constants);
    calls = new CallTyper(typer);
  }

  Expr type(ExprSyntax term, NameScope scope) {
    return type(term, scope, Sorts.NOTHING);
  }

  /**
   * Types a term.
   *
   * @param hint the sort expected, which only tells what an enum constant or a string stands for
   */
  Expr type(ExprSyntax term, NameScope scope, Sort hint) {
    typer.budget.enter(term.span());
    Expr expr = dispatch(term, scope, hint);
    typer.budget.leave();
    JavaType type = Sorts.javaType(expr.sort());
    if (type instanceof OpaqueType opaque) {
      throw Place.unreadable(term.span(), term.span().text(), opaque);
    }
    if (type instanceof FunctionType) {
      throw term.span()
          .error(
              term.span().quote()
                  + " is a function, which an expression can neither read nor call. Say what it"
                  + " does in its own type, as in (x: int) -> {v: int | x < v}.");
    }
    return expr;
  }

  Expr condition(ExprSyntax term, NameScope scope) {
    Expr expr = type(term, scope);
    if (Exprs.isVoid(expr)) {
      return Exprs.undefined(term.span(), Sorts.BOOLEAN);
    }
    if (expr.sort() != Sorts.BOOLEAN) {
      throw Exprs.expected("a condition", expr, " Compare it with something.");
    }
    return expr;
  }

  /** Types first the operand that can tell what the other means. */
  Pair pair(ExprSyntax left, ExprSyntax right, NameScope scope, Sort hint) {
    return pair(left, scope, right, scope, hint);
  }

  private Pair pair(
      ExprSyntax left, NameScope leftScope, ExprSyntax right, NameScope rightScope, Sort hint) {
    if (needsHint(left, leftScope) && !needsHint(right, rightScope)) {
      Expr second = type(right, rightScope, hint);
      return new Pair(type(left, leftScope, better(second.sort(), hint)), second);
    }
    Expr first = type(left, leftScope, hint);
    return new Pair(first, type(right, rightScope, better(first.sort(), hint)));
  }

  private static Sort better(Sort found, Sort hint) {
    return found instanceof Sort.Basic ? hint : found;
  }

  /** Whether a term is a constant or a string, whose meaning depends on what is expected. */
  static boolean needsHint(ExprSyntax term, NameScope scope) {
    if (term instanceof ExprSyntax.Name name) {
      NameScope.Meaning meaning = scope.find(name.name().text());
      return meaning == null || meaning instanceof NameScope.Text;
    }
    if (term instanceof ExprSyntax.Conditional conditional) {
      return needsHint(conditional.then(), scope) && needsHint(conditional.otherwise(), scope);
    }
    return term instanceof ExprSyntax.Literal literal && literal.value() instanceof String;
  }

  /** A lambda, or the name of a predicate, applied to variables. */
  Expr test(ExprSyntax predicate, List<Variable> inputs, NameScope scope) {
    return calls.test(predicate, inputs, scope);
  }

  private Expr dispatch(ExprSyntax term, NameScope scope, Sort hint) {
    Span span = term.span();
    if (term instanceof ExprSyntax.Name name) {
      return name(name.name(), scope, hint);
    } else if (term instanceof ExprSyntax.Literal literal) {
      return constants.literal(span, literal.value(), hint);
    } else if (term instanceof ExprSyntax.Null) {
      return new Expr.Literal(span, Sorts.NULL, Null.NULL);
    } else if (term instanceof ExprSyntax.Comparison comparison) {
      return comparisons.type(comparison, scope);
    } else if (term instanceof ExprSyntax.Binary binary) {
      return binary(binary, scope);
    } else if (term instanceof ExprSyntax.Unary unary) {
      return unary.operator().equals("!")
          ? Exprs.not(span, condition(unary.operand(), scope))
          : ArithmeticTyper.signed(span, unary.operator(), type(unary.operand(), scope));
    } else if (term instanceof ExprSyntax.Conditional conditional) {
      return conditional(conditional, scope, hint);
    } else if (term instanceof ExprSyntax.Call call) {
      return calls.type(call, scope, hint);
    } else if (term instanceof ExprSyntax.Member member) {
      return members.type(member, scope, hint);
    } else if (term instanceof ExprSyntax.Index index) {
      return members.index(span, type(index.subject(), scope), index.index(), scope);
    } else if (term instanceof ExprSyntax.InstanceOf test) {
      return instanceOf(test, scope);
    }
    throw span.error(
        "A lambda can stand only in all, any or sum, or as the argument of an alias such as Chain.");
  }

  private Expr name(Identifier name, NameScope scope, Sort hint) {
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

  private Expr binary(ExprSyntax.Binary binary, NameScope scope) {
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

  private Expr conditional(ExprSyntax.Conditional term, NameScope scope, Sort hint) {
    Expr condition = condition(term.condition(), scope);
    Pair branches =
        pair(
            term.then(),
            assume(condition, true, scope),
            term.otherwise(),
            assume(condition, false, scope),
            hint);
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

  private Expr instanceOf(ExprSyntax.InstanceOf test, NameScope scope) {
    Expr subject = type(test.subject(), scope);
    Span span = test.span();
    if (Exprs.isVoid(subject)) {
      return Exprs.truth(span, false);
    }
    DataType type = Sorts.data(subject.sort());
    if (type == null) {
      throw Exprs.expected("a record or a sealed type before instanceof", subject);
    }
    Identifier name = test.constructor();
    List<Constructor> named = Alternatives.constructors(type, name);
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
    if (Alternatives.isSibling(type, name.text())) {
      return Exprs.truth(span, false);
    }
    throw name.span().error(Alternatives.unknown(name, type));
  }
}
