package io.jqwiktarget.studies.scores;

import io.jqwiktarget.Refined;
import io.jqwiktarget.Returns;
import io.jqwiktarget.Scope;
import io.jqwiktarget.Specs;
import java.util.List;
import java.util.function.IntUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * The overview of Seidel, Vazou and Jhala, "Type Targeted Testing" (ESOP 2015), a property a step.
 * The code never changes: each counterexample mends a type. As some steps are meant to fail, {@link
 * ScoresTourTest} runs them.
 */
@Specs("type Score = Rng(100)")
@Scope(depth = 3)
class ScoresTour {

  @Property
  @Returns("Rng(r2)")
  int rescaleAnyRanges(
      @ForAll @Refined("Nat") int r1,
      @ForAll @Refined("Nat") int r2,
      @ForAll @Refined("Rng(r1)") int s) {
    return Scores.rescale(r1, r2, s);
  }

  @Property
  @Returns("Rng(r2)")
  int rescaleNonEmptyRanges(
      @ForAll @Refined("Pos") int r1,
      @ForAll @Refined("Pos") int r2,
      @ForAll @Refined("Rng(r1)") int s) {
    return Scores.rescale(r1, r2, s);
  }

  @Property
  @Returns("Score")
  int averageAnyWeights(
      @ForAll @Refined("List<Pair<int, Score>>") List<Pair<Integer, Integer>> marks) {
    return Scores.average(marks);
  }

  @Property
  @Returns("Score")
  int averageNonZeroWeights(
      @ForAll @Refined("List<Pair<{v: int | v != 0}, Score>>") List<Pair<Integer, Integer>> marks) {
    return Scores.average(marks);
  }

  @Property
  @Returns("Score")
  int averagePositiveWeights(
      @ForAll @Refined("List<Pair<Pos, Score>>") List<Pair<Integer, Integer>> marks) {
    return Scores.average(marks);
  }

  @Property
  @Returns("OrdList")
  List<Integer> insertKeepsOrder(
      @ForAll @Refined("int") int x, @ForAll @Refined("OrdList") List<Integer> xs) {
    return Scores.insert(x, xs);
  }

  @Property
  @Returns("{v: List<Score> | len(v) == k}")
  List<Integer> bestOfAnyScores(
      @ForAll @Refined("Nat") int k, @ForAll @Refined("List<Score>") List<Integer> xs) {
    return Scores.best(k, xs);
  }

  @Property
  @Returns("{v: List<Score> | len(v) == k}")
  List<Integer> bestOfEnoughScores(
      @ForAll @Refined("Nat") int k,
      @ForAll @Refined("{v: List<Score> | k <= len(v)}") List<Integer> xs) {
    return Scores.best(k, xs);
  }

  @Property
  @Returns("Score")
  int padAverageUnboundedPadding(
      @ForAll @Refined("(s: Score) -> {v: int | s < v}") IntUnaryOperator pad,
      @ForAll @Refined("List<Pair<Pos, Score>>") List<Pair<Integer, Integer>> marks) {
    return Scores.padAverage(pad, marks);
  }

  @Property
  @Returns("Score")
  int padAverageBoundedPadding(
      @ForAll @Refined("(s: Score) -> {v: Score | s <= v}") IntUnaryOperator pad,
      @ForAll @Refined("List<Pair<Pos, Score>>") List<Pair<Integer, Integer>> marks) {
    return Scores.padAverage(pad, marks);
  }
}
