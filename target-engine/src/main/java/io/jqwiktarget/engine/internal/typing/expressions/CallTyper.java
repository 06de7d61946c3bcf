package io.jqwiktarget.engine.internal.typing.expressions;

import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.syntax.ExprSyntax;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typing.calls.BuiltIn;
import io.jqwiktarget.engine.internal.typing.calls.CallSite;
import io.jqwiktarget.engine.internal.typing.context.AliasParameter;
import io.jqwiktarget.engine.internal.typing.context.NameScope;
import io.jqwiktarget.engine.internal.typing.context.TermTyper;
import io.jqwiktarget.engine.internal.typing.context.TypingContext;
import io.jqwiktarget.engine.internal.typing.definitions.MeasureDefinition;
import io.jqwiktarget.engine.internal.typing.definitions.Usage;
import io.jqwiktarget.engine.internal.typing.measures.MeasureTyper;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Types calls: of a predicate parameter, else of a measure or predicate, else of a built-in. */
final class CallTyper {
  private final TypingContext context;
  private final TermTyper expressions;
  private final MeasureTyper measures;
  private final List<BuiltIn> builtIns;

  CallTyper(TypingContext context, TermTyper expressions, List<BuiltIn> builtIns) {
    this.context = context;
    this.expressions = expressions;
    this.measures = new MeasureTyper(context, expressions);
    this.builtIns = builtIns;
  }

  Expr type(ExprSyntax.Call call, NameScope scope, Sort hint) {
    Span span = call.span();
    Identifier name = call.function();
    NameScope.Meaning meaning = scope.find(name.text());
    if (meaning instanceof NameScope.PredicateParameter parameter) {
      return invoke(span, parameter.slot(), arguments(call, scope));
    }
    if (meaning != null && !context.definitions.isFunction(name)) {
      Expr value = expressions.type(new ExprSyntax.Name(name), scope);
      throw Exprs.expected(
          "a function",
          value,
          " A predicate argument is a lambda, such as (a, b) -> a < b, or a predicate's name.");
    }
    context.definitions.checkCall(call);
    int count = call.arguments().size();
    MeasureDefinition routine = context.definitions.routine(name);
    if (routine == null || routine.arity() != count) {
      return builtIn(call, List.of(), scope, hint);
    }
    Usage usage = context.definitions.builtIn(name);
    boolean ranges = usage != null && usage.takesFunction(count);
    if (ranges && call.arguments().get(1) instanceof ExprSyntax.Lambda) {
      return builtIn(call, List.of(), scope, hint);
    }
    List<Expr> arguments = arguments(call, scope);
    if (usage != null && usage.takes(count) && count > 0 && routine.isMeasure() && !ranges) {
      Sort subject = arguments.get(0).sort();
      if (named(name).standsInFor(subject) && !measures.hasCaseFor(routine, subject)) {
        return builtIn(call, arguments, scope, hint);
      }
    }
    return measures.call(span, routine, arguments);
  }

  /** Types a call of the built-in function of its name, whose first arguments may be known. */
  Expr builtIn(ExprSyntax.Call call, List<Expr> known, NameScope scope, Sort hint) {
    return Objects.requireNonNull(
        new CallSite(context, expressions, call, known, scope, hint)
            .typeBy(named(call.function()), false));
  }

  /** Null where no built-in gives the receiver such a method. */
  @Nullable Expr method(ExprSyntax.Member member, Expr receiver, NameScope scope, Sort hint) {
    ExprSyntax.Call call = new ExprSyntax.Call(member.span(), member.name(), member.parts());
    for (BuiltIn builtIn : builtIns) {
      for (String form : builtIn.methodsOf(receiver.sort())) {
        Expr typed =
            Usage.fits(form, member.name().text(), member.arguments().size())
                ? new CallSite(context, expressions, call, List.of(receiver), scope, hint)
                    .typeBy(builtIn, true)
                : null;
        if (typed != null) {
          return typed;
        }
      }
    }
    return null;
  }

  /** The methods that built-ins give to a sort. */
  List<String> methodsOf(Sort receiver) {
    return builtIns.stream().flatMap(builtIn -> builtIn.methodsOf(receiver).stream()).toList();
  }

  private BuiltIn named(Identifier name) {
    for (BuiltIn builtIn : builtIns) {
      Usage usage = builtIn.usage();
      if (usage != null && usage.name().equals(name.text())) {
        return builtIn;
      }
    }
    throw new IllegalArgumentException(name.text());
  }

  private static Expr invoke(
      Span span, AliasParameter<List<Sort>> predicate, List<Expr> arguments) {
    List<Sort> sorts = new ArrayList<>();
    for (Expr argument : arguments) {
      sorts.add(argument.sort());
    }
    return sorts.contains(Sorts.NOTHING)
        ? Exprs.undefined(span, Sorts.BOOLEAN)
        : new Expr.Invoke(span, Sorts.BOOLEAN, predicate.use(sorts, sorts), List.copyOf(arguments));
  }

  private List<Expr> arguments(ExprSyntax.Call call, NameScope scope) {
    List<Expr> arguments = new ArrayList<>();
    for (ExprSyntax term : call.arguments()) {
      arguments.add(expressions.type(term, scope));
    }
    return arguments;
  }
}
