package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.value.Node;
import io.jqwiktarget.engine.internal.value.Null;
import io.jqwiktarget.engine.internal.value.Path;
import io.jqwiktarget.engine.internal.value.Seq;
import io.jqwiktarget.engine.internal.value.ValueSet;
import io.jqwiktarget.engine.internal.value.Values;
import io.jqwiktarget.engine.report.Violation;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Words a failure: the wrong part, the clause with its caret, and the values there. */
final class Explanation {
  private static final int MAX_ELEMENTS = 40;
  private static final int MAX_TERMS = 12;

  private Explanation() {}

  static Violation of(ValueCheck walk, Failure failure, Path root) {
    if (failure instanceof Failure.Excluded excluded) {
      return new Violation(
          excluded.path().toString(),
          excluded.span().text(),
          wrongPart(excluded.path(), excluded.value())
              + "This type does not allow "
              + describe(excluded.value())
              + ", in "
              + excluded.span().show());
    }
    if (failure instanceof Failure.Endless endless) {
      return new Violation(
          root.toString(),
          endless.span().text(),
          "This type goes round a cycle of objects, and so never ends, in "
              + endless.span().show());
    }
    Failure.Unmet unmet = (Failure.Unmet) failure;
    FailingClauseFinder diagnosis = new FailingClauseFinder(walk, unmet);
    Expr clause = diagnosis.clause();
    StringBuilder text = new StringBuilder(wrongPart(diagnosis.path(), diagnosis.part()));
    Object outcome = diagnosis.outcome(clause);
    if (outcome instanceof Undefined undefined) {
      text.append("This is undefined because ").append(undefined.getMessage());
    } else {
      text.append("This clause is ").append(outcome == Null.NULL ? "null" : "false");
    }
    text.append(", in ").append(clause.span().show());
    Map<String, String> terms = new LinkedHashMap<>();
    List<Expr> parts = clause.parts();
    for (Expr part : binds(clause) ? parts.subList(0, 1) : parts) {
      collect(part, diagnosis, terms);
    }
    if (binds(clause)) {
      collectVariables(clause, diagnosis, terms);
    }
    String lead = "\nwhere ";
    for (Map.Entry<String, String> term : terms.entrySet()) {
      text.append(lead).append(term.getKey()).append(" = ").append(term.getValue());
      lead = "\n      ";
    }
    Span outer = unmet.routine().body.span();
    if (!contains(outer, clause.span())) {
      text.append("\nIt is required of ").append(unmet.path()).append(" by ").append(outer.show());
    }
    return new Violation(diagnosis.path().toString(), clause.span().text(), text.toString());
  }

  private static boolean contains(Span outer, Span inner) {
    return outer.source() == inner.source()
        && outer.start() <= inner.start()
        && inner.end() <= outer.end();
  }

  private static String wrongPart(Path path, Object value) {
    return path.isRoot()
        ? ""
        : "The wrong part is " + path + " = " + Values.show(value, path.type()) + "\n";
  }

  private static String describe(Object value) {
    if (value instanceof Node node) {
      return "the constructor " + node.constructor().name();
    } else if (value instanceof Seq seq) {
      return seq.size() == 0 ? "an end (Nil) here" : "a further element (Cons) here";
    }
    return value == Null.NULL ? "null" : "an object of " + value.getClass();
  }

  private static boolean binds(Expr expr) {
    return expr.bound() != null;
  }

  /** Outer terms come first. Of two with one text, the inner is the one that the user wrote. */
  private static void collect(Expr term, FailingClauseFinder diagnosis, Map<String, String> terms) {
    if (term.freeVariables().isEmpty() || terms.size() >= MAX_TERMS) {
      return;
    }
    Object value = diagnosis.outcome(term);
    if (!(value instanceof Undefined) && !isConnective(term)) {
      terms.put(term.span().text(), show(value, term.sort()));
    }
    if (binds(term)) {
      collectVariables(term, diagnosis, terms);
    } else if (!(term instanceof Expr.Select) || value instanceof Undefined) {
      for (Expr part : term.parts()) {
        collect(part, diagnosis, terms);
      }
    }
  }

  /** Its value is plain from its operands', and {@code a == b = false} is hard to read. */
  private static boolean isConnective(Expr term) {
    return term instanceof Expr.Is
        || (term instanceof Expr.Apply
            && term.sort() == Sort.Basic.BOOLEAN
            && !term.readsElement()
            && !term.applies(Operator.IS_EMPTY))
        || (term instanceof Expr.Let && term.sort() == Sort.Basic.BOOLEAN);
  }

  private static void collectVariables(
      Expr term, FailingClauseFinder diagnosis, Map<String, String> terms) {
    for (Variable variable : term.freeVariables()) {
      if (variable.sort() != Sort.Basic.CLOSURE) {
        terms.putIfAbsent(variable.name(), show(diagnosis.env().get(variable), variable.sort()));
      }
    }
  }

  static String show(Object value, Sort sort) {
    if (value == Null.NULL) {
      return "null";
    } else if (sort instanceof Sort.Of of) {
      return Values.show(value, of.type());
    } else if (sort instanceof Sort.Numeric numeric && Values.isNumber(value)) {
      return new BigDecimal(Values.big(value), numeric.scale()).toPlainString();
    } else if (sort instanceof Sort.SetOf of && value instanceof ValueSet set) {
      return show(set.ascending(), of.element(), new StringJoiner(", ", "{", "}"));
    } else if (sort instanceof Sort.SeqOf of && value instanceof Seq seq) {
      return show(seq, of.element(), new StringJoiner(", ", "[", "]"));
    }
    return value.toString();
  }

  private static String show(Seq elements, Sort sort, StringJoiner text) {
    for (int i = 0; i < Math.min(elements.size(), MAX_ELEMENTS); i++) {
      text.add(show(elements.get(i), sort));
    }
    if (elements.size() > MAX_ELEMENTS) {
      text.add("... (" + elements.size() + " elements)");
    }
    return text.toString();
  }
}
