package io.jqwiktarget.engine.internal.graph.search;

import io.jqwiktarget.engine.internal.graph.candidate.Candidate;
import io.jqwiktarget.engine.internal.graph.candidate.Rejection;
import io.jqwiktarget.engine.internal.graph.candidate.Undecided;
import io.jqwiktarget.engine.internal.graph.clause.GraphClause;
import java.util.List;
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
      candidate.finish();
      return candidate.objects() >= minObjects;
    } catch (Rejection e) {
      return false;
    }
  }

  private boolean passes(int clause) {
    undecided[clause] = null;
    try {
      return clauses[clause].holds();
    } catch (Undecided e) {
      undecided[clause] = e.getMessage();
      return true;
    }
  }
}
