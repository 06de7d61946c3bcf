package io.jqwiktarget.studies.scores;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Grading. No method checks its arguments: what each one needs is stated in its type. */
public final class Scores {
  private Scores() {}

  /** Moves a score from the range {@code [0, r1)} to the range {@code [0, r2)}. */
  public static int rescale(int r1, int r2, int s) {
    return s * (r2 / r1);
  }

  /** The weighted average of (weight, score) pairs, or zero where there are none. */
  public static int average(List<Pair<Integer, Integer>> marks) {
    return padAverage(IntUnaryOperator.identity(), marks);
  }

  /** The weighted average once every score is padded, or a padded zero where there are none. */
  public static int padAverage(IntUnaryOperator pad, List<Pair<Integer, Integer>> marks) {
    if (marks.isEmpty()) {
      return pad.applyAsInt(0);
    }
    int total = 0;
    int weights = 0;
    for (Pair<Integer, Integer> mark : marks) {
      total += mark.first() * pad.applyAsInt(mark.second());
      weights += mark.first();
    }
    return total / weights;
  }

  /** A copy of an ordered list, with one more element in its place. */
  public static <A extends Comparable<A>> List<A> insert(A x, List<A> xs) {
    int place = 0;
    while (place < xs.size() && xs.get(place).compareTo(x) < 0) {
      place++;
    }
    List<A> result = new ArrayList<>(xs);
    result.add(place, x);
    return result;
  }

  /** The {@code k} highest scores, highest first. */
  public static List<Integer> best(int k, List<Integer> scores) {
    return scores.stream().sorted(Comparator.reverseOrder()).limit(k).toList();
  }
}
