package io.jqwiktarget.engine.internal.graph.search;

import io.jqwiktarget.engine.internal.check.RuleThread;
import io.jqwiktarget.engine.internal.graph.candidate.Candidate;
import io.jqwiktarget.engine.internal.graph.candidate.Rejection;
import io.jqwiktarget.engine.internal.graph.candidate.Undecided;
import io.jqwiktarget.engine.internal.graph.clause.GraphClause;
import io.jqwiktarget.engine.internal.typed.JavaRule;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Goes through the finished candidates that no clause rejects. A clause is run, and chooses what it
 * reads. When it fails, the last choice changes and the clause is run again. Earlier clauses have
 * not read that choice, and still hold.
 */
final class CandidateSearch {
  private static final int RUNS_PER_TICK = 1 << 10;

  final Candidate candidate;
  private final GraphClause[] clauses;
  private final int minObjects;
  private final GraphSearch owner;

  /** The number of choices that had been made when each clause was passed. */
  private final int[] passedAt;

  /** Why a clause was passed without a verdict. */
  private final @Nullable String[] undecided;

  /** How many candidates each Java rule has rejected. */
  private final IdentityHashMap<JavaRule, long[]> rejections = new IdentityHashMap<>();

  private int passed;
  private int furthest = -1;
  private boolean started;
  private boolean exhausted;
  private long runs;
  private long maxRuns = Long.MAX_VALUE;

  CandidateSearch(
      Candidate candidate, List<GraphClause> clauses, int minObjects, GraphSearch owner) {
    this.candidate = candidate;
    this.clauses = clauses.toArray(new GraphClause[0]);
    this.minObjects = minObjects;
    this.owner = owner;
    passedAt = new int[this.clauses.length];
    undecided = new String[this.clauses.length];
  }

  CandidateSearch givingUpAfter(long candidates) {
    maxRuns = candidates;
    return this;
  }

  /** Moves to the next. False if there is none, or if it has given up. */
  boolean next() {
    return owner.clauses.areTimed() ? RuleThread.call(this::seek) : seek();
  }

  private boolean seek() {
    while (spend() && (!started || backtrack())) {
      started = true;
      if (runs % RUNS_PER_TICK == 0) {
        owner.session.tick();
      }
      if (passesRest()) {
        return true;
      }
    }
    return false;
  }

  /** Hands over the numbers of candidates that Java rules have rejected since it last did. */
  void drainRejections(ObjLongConsumer<String> report) {
    rejections.entrySet().stream()
        .map(entry -> Map.entry(entry.getKey().span().text(), entry.getValue()[0]))
        .sorted(Map.Entry.comparingByKey())
        .forEach(entry -> report.accept(entry.getKey(), entry.getValue()));
    rejections.clear();
  }

  /** Counts one more candidate, unless it is time to give up. */
  boolean spend() {
    return runs++ < maxRuns;
  }

  /** Whether it has been through all candidates. */
  boolean isExhausted() {
    return exhausted;
  }

  /** A clause that could not be followed on this candidate, with the reason. Null if all were. */
  @Nullable String undecided() {
    for (int i = 0; i < clauses.length; i++) {
      if (undecided[i] != null) {
        return "%s cannot be followed on a half-built graph, as %s"
            .formatted(clauses[i].text(), undecided[i]);
      }
    }
    return null;
  }

  boolean isDecided() {
    for (String reason : undecided) {
      if (reason != null) {
        return false;
      }
    }
    return true;
  }

  private boolean backtrack() {
    exhausted = !candidate.backtrack();
    while (passed > 0 && passedAt[passed - 1] >= candidate.depth()) {
      passed--;
    }
    return !exhausted;
  }

  private boolean passesRest() {
    try {
      for (; passed < clauses.length; passed++) {
        if (passed > furthest) {
          furthest = passed;
          owner.problem.noteObstacle(passed, clauses[passed].text());
        }
        if (!passes(passed)) {
          return false;
        }
        passedAt[passed] = candidate.depth();
      }
      if (candidate.objects() < minObjects && !candidate.mayGrow()) {
        // Else every length of every string would be tried in vain.
        return false;
      }
      candidate.finish();
      return candidate.objects() >= minObjects;
    } catch (Rejection e) {
      return false;
    }
  }

  private boolean passes(int clause) {
    undecided[clause] = null;
    try {
      if (clauses[clause].holds()) {
        return true;
      }
    } catch (Undecided e) {
      undecided[clause] = e.getMessage();
      return true;
    } catch (Rejection e) {
      // It counts as false does.
    }
    JavaRule rule = clauses[clause].lastRule();
    // A candidate with fewer objects was met by the search for that number.
    if (rule != null && candidate.objects() >= minObjects) {
      rejections.computeIfAbsent(rule, first -> new long[1])[0]++;
    }
    return false;
  }
}
