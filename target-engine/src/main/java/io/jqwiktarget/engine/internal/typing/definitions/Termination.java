package io.jqwiktarget.engine.internal.typing.definitions;

import io.jqwiktarget.engine.internal.digraph.StrongComponents;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.syntax.Definition;
import io.jqwiktarget.engine.internal.syntax.ExprSyntax;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.syntax.Pattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Proves that measures and predicates end: around every cycle of calls, each passes on its first
 * argument or a part of it, and one at least passes a part.
 */
final class Termination {
  /** How a value compares with the caller's first argument, the least helpful first. */
  private enum Size {
    UNKNOWN,
    SAME,
    SMALLER
  }

  private record Call(MeasureDefinition caller, MeasureDefinition callee, Span span, Size size) {}

  private final Definitions definitions;
  private final Map<MeasureDefinition, Integer> numbers = new HashMap<>();
  private final List<Call> calls = new ArrayList<>();

  Termination(Definitions definitions) {
    this.definitions = definitions;
  }

  void check() {
    for (MeasureDefinition routine : definitions.ownRoutines()) {
      numbers.put(routine, numbers.size());
      for (Definition.Equation equation : routine.cases()) {
        Map<String, Size> sizes = new HashMap<>();
        if (routine.arity() > 0) {
          bind(equation.patterns().get(0), Size.SAME, sizes);
        }
        collect(routine, equation.body(), sizes);
      }
    }
    rejectCycles(calls, Size.UNKNOWN, "is not a part of");
    List<Call> level = new ArrayList<>();
    for (Call call : calls) {
      if (call.size() == Size.SAME) {
        level.add(call);
      }
    }
    rejectCycles(level, Size.SAME, "is no smaller than");
  }

  private void rejectCycles(List<Call> graph, Size suspect, String fault) {
    Map<Integer, List<Integer>> callees = new HashMap<>();
    for (Call call : graph) {
      callees
          .computeIfAbsent(number(call.caller()), key -> new ArrayList<>())
          .add(number(call.callee()));
    }
    Map<Integer, List<Integer>> components =
        StrongComponents.of(callees.keySet(), caller -> callees.getOrDefault(caller, List.of()));
    for (Call call : graph) {
      if (call.size() == suspect
          && components.get(number(call.caller())) == components.get(number(call.callee()))) {
        Identifier name = call.caller().name();
        throw call.span()
            .error(
                name
                    + " may not terminate: this call leads back to it, and its first argument "
                    + fault
                    + " the first argument of "
                    + name
                    + ". Recurse only on the parts of the first argument, as in"
                    + " `measure size(Cons(h, t)) = 1 + size(t)`.");
      }
    }
  }

  private int number(MeasureDefinition routine) {
    return Objects.requireNonNull(numbers.get(routine));
  }

  private static void bind(Pattern pattern, Size size, Map<String, Size> sizes) {
    if (pattern instanceof Pattern.Name name) {
      sizes.put(name.name().text(), size);
    } else if (pattern instanceof Pattern.Constructed constructed) {
      for (Pattern field : constructed.fields()) {
        bind(field, Size.SMALLER, sizes);
      }
    }
  }

  private void collect(MeasureDefinition caller, ExprSyntax term, Map<String, Size> sizes) {
    if (term instanceof ExprSyntax.Call call) {
      List<ExprSyntax> arguments = call.arguments();
      MeasureDefinition callee = callee(call.function(), arguments.size());
      Usage builtIn = definitions.builtIn(call.function());
      boolean ranges =
          builtIn != null
              && builtIn.takesFunction(arguments.size())
              && (callee == null || arguments.get(1) instanceof ExprSyntax.Lambda);
      if (callee != null && !ranges && !fallsBack(callee, arguments)) {
        Size size = arguments.isEmpty() ? Size.UNKNOWN : size(arguments.get(0), sizes);
        calls.add(new Call(caller, callee, call.span(), size));
      }
      if (ranges) {
        collect(caller, arguments.get(0), sizes);
        quantified(caller, arguments.get(1), partOf(size(arguments.get(0), sizes)), sizes);
        return;
      }
    }
    for (ExprSyntax part : term.parts()) {
      collect(caller, part, sizes);
    }
  }

  private void quantified(
      MeasureDefinition caller, ExprSyntax test, Size element, Map<String, Size> sizes) {
    if (test instanceof ExprSyntax.Lambda lambda && lambda.parameters().size() == 1) {
      Map<String, Size> inner = new HashMap<>(sizes);
      inner.put(lambda.parameters().get(0).text(), element);
      collect(caller, lambda.body(), inner);
    } else if (test instanceof ExprSyntax.Name name) {
      MeasureDefinition callee = callee(name.name(), 1);
      if (callee != null) {
        calls.add(new Call(caller, callee, test.span(), element));
      }
    } else {
      collect(caller, test, sizes);
    }
  }

  private @Nullable MeasureDefinition callee(Identifier name, int arguments) {
    MeasureDefinition routine = definitions.routine(name);
    return routine != null && routine.arity() == arguments ? routine : null;
  }

  /** Whether a measure with a built-in's name is given a collection, for which it has no case. */
  private boolean fallsBack(MeasureDefinition callee, List<ExprSyntax> arguments) {
    if (definitions.builtIn(callee.name()) == null
        || arguments.isEmpty()
        || !(arguments.get(0) instanceof ExprSyntax.Call inner)
        || resultOf(inner) == Usage.Result.ANYTHING) {
      return false;
    }
    for (Definition.Equation equation : callee.cases()) {
      Pattern first = equation.patterns().get(0);
      Identifier head =
          first instanceof Pattern.Constructed constructed
              ? constructed.name()
              : first instanceof Pattern.Name name ? name.name() : null;
      boolean foreign =
          head != null
              && head.isCapitalized()
              && !head.text().equals("Nil")
              && !head.text().equals("Cons");
      if (!foreign && !first.isNull()) {
        return false;
      }
    }
    return true;
  }

  private Usage.Result resultOf(ExprSyntax.Call call) {
    Usage builtIn = definitions.builtIn(call.function());
    return builtIn == null || callee(call.function(), call.arguments().size()) != null
        ? Usage.Result.ANYTHING
        : builtIn.result();
  }

  private Size size(ExprSyntax term, Map<String, Size> sizes) {
    if (term instanceof ExprSyntax.Name name) {
      return sizes.getOrDefault(name.name().text(), Size.UNKNOWN);
    }
    if (term instanceof ExprSyntax.Index index) {
      return partOf(size(index.subject(), sizes));
    }
    if (term instanceof ExprSyntax.Member member) {
      // What is read without arguments is a field, or a scalar of which nothing can be read.
      boolean part = member.arguments().isEmpty() || member.name().text().equals("get");
      return part ? partOf(size(member.subject(), sizes)) : Size.UNKNOWN;
    }
    if (term instanceof ExprSyntax.Conditional conditional) {
      Size then = size(conditional.then(), sizes);
      Size otherwise = size(conditional.otherwise(), sizes);
      return then.compareTo(otherwise) < 0 ? then : otherwise;
    }
    if (term instanceof ExprSyntax.Call call
        && call.arguments().size() == 1
        && resultOf(call) == Usage.Result.PARTS) {
      return size(call.arguments().get(0), sizes);
    }
    return Size.UNKNOWN;
  }

  private static Size partOf(Size whole) {
    return whole == Size.UNKNOWN ? whole : Size.SMALLER;
  }
}
