package io.jqwiktarget.engine.internal.typing.measures;

import io.jqwiktarget.engine.internal.typing.context.TypingBudget;
import io.jqwiktarget.engine.internal.typing.definitions.MeasureDefinition;
import io.jqwiktarget.engine.internal.value.Null;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the values that no case of a measure matches, and the cases that no value reaches. Both ask
 * whether a row of patterns matches anything that the rows before it do not.
 */
final class Exhaustiveness {
  private final TypingBudget budget;
  private final MeasureDefinition routine;
  private final List<Match.Column> arguments;
  private final Match anything;

  Exhaustiveness(TypingBudget budget, MeasureDefinition routine, List<Match.Column> arguments) {
    this.budget = budget;
    this.routine = routine;
    this.arguments = arguments;
    this.anything = Match.anything(routine.name().span());
  }

  /** The cases that are needed. Throws where one is missing, or hidden by another. */
  List<Match.Case> reachable(List<Match.Case> cases) {
    List<Match.Case> kept = new ArrayList<>();
    List<List<Match>> rows = new ArrayList<>();
    Set<String> written = new HashSet<>();
    for (Match.Case each : cases) {
      // Two types may share a constructor's name, and a catch-all may be meant for another type.
      boolean repeated = !written.add(each.equation().span().text());
      if (unmatched(rows, each.matches(), arguments) != null) {
        kept.add(each);
        rows.add(each.matches());
      } else if (firstTested(each.matches()) == arguments.size() && !hasCatchAll(rows)) {
        // It still gives the value for a null that the Java type does not announce.
        kept.add(each);
        rows.add(each.matches());
      } else if (!repeated) {
        throw each.equation()
            .span()
            .error(
                "This case of "
                    + routine.name()
                    + " is never reached, as those before it match all that it does. Remove it, or"
                    + " move it up.");
      }
    }
    List<String> missing = unmatched(rows, anythings(arguments.size()), arguments);
    if (missing != null) {
      String call = routine.name().text() + "(" + String.join(", ", missing) + ")";
      throw routine
          .name()
          .span()
          .error(
              routine.name()
                  + " has no case for `"
                  + call
                  + "`. Add `measure "
                  + call
                  + " = ...`.");
    }
    return kept;
  }

  /** An example of what the candidate matches and no row does, or null where there is none. */
  private @Nullable List<String> unmatched(
      List<List<Match>> rows, List<Match> candidate, List<Match.Column> columns) {
    budget.spend(1 + rows.size() * columns.size() / 16, anything.span());
    if (rows.isEmpty()) {
      return new ArrayList<>(Collections.nCopies(columns.size(), "_"));
    }
    if (hasCatchAll(rows)) {
      return null;
    }
    int column = firstTested(candidate);
    for (List<Match> row : rows) {
      column = Math.min(column, firstTested(row));
    }
    budget.enter(anything.span());
    List<String> example = split(rows, candidate, columns, column);
    budget.leave();
    if (example != null) {
      example.addAll(0, Collections.nCopies(column, "_"));
    }
    return example;
  }

  /** The same from one column on, by trying each way to make that column's value. */
  private @Nullable List<String> split(
      List<List<Match>> rows, List<Match> candidate, List<Match.Column> columns, int column) {
    Match.Head asked = candidate.get(column).head();
    if (asked != null) {
      return within(asked, rows, candidate, columns, column);
    }
    Set<Object> named = new HashSet<>();
    for (List<Match> row : rows) {
      Match.Head head = row.get(column).head();
      if (head != null) {
        named.add(head.key());
      }
    }
    List<Match.Head> heads = Match.heads(columns.get(column).sort());
    if (heads.isEmpty()) {
      // Literals never cover a type, so some value is none of them.
      heads.add(new Match.Head("_", this));
    }
    if (columns.get(column).nullable() || named.contains(Null.NULL)) {
      heads.add(Match.Head.NULL);
    }
    for (Match.Head head : heads) {
      if (!named.contains(head.key())) {
        return within(head, rows, candidate, columns, column);
      }
    }
    for (Match.Head head : heads) {
      List<String> example = within(head, rows, candidate, columns, column);
      if (example != null) {
        return example;
      }
    }
    return null;
  }

  private @Nullable List<String> within(
      Match.Head head,
      List<List<Match>> rows,
      List<Match> candidate,
      List<Match.Column> columns,
      int column) {
    List<List<Match>> remaining = new ArrayList<>();
    for (List<Match> row : rows) {
      Match.Head own = row.get(column).head();
      if (own == null || own.key().equals(head.key())) {
        remaining.add(open(row, column, head));
      }
    }
    List<Match.Column> opened = new ArrayList<>(head.fields());
    opened.addAll(columns.subList(column + 1, columns.size()));
    List<String> example = unmatched(remaining, open(candidate, column, head), opened);
    if (example != null) {
      List<String> fields = example.subList(0, head.fields().size());
      String made = head.name() + (fields.isEmpty() ? "" : "(" + String.join(", ", fields) + ")");
      fields.clear();
      example.add(0, made);
    }
    return example;
  }

  /** The row from a column on, with that column's fields in its place. */
  private List<Match> open(List<Match> row, int column, Match.Head head) {
    Match match = row.get(column);
    List<Match> opened =
        new ArrayList<>(match.head() == null ? anythings(head.fields().size()) : match.fields());
    opened.addAll(row.subList(column + 1, row.size()));
    return opened;
  }

  private List<Match> anythings(int count) {
    return Collections.nCopies(count, anything);
  }

  private static boolean hasCatchAll(List<List<Match>> rows) {
    for (List<Match> row : rows) {
      if (firstTested(row) == row.size()) {
        return true;
      }
    }
    return false;
  }

  private static int firstTested(List<Match> row) {
    int column = 0;
    while (column < row.size() && row.get(column).head() == null) {
      column++;
    }
    return column;
  }
}
