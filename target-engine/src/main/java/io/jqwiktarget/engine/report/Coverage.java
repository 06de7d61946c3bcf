package io.jqwiktarget.engine.report;

import static io.jqwiktarget.engine.report.Phrases.count;

import io.jqwiktarget.engine.spec.Shard;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What a run covered. Its {@code toString} is the report:
 *
 * <pre>
 * exhaustive: 5 inputs (depth 3, integers -3..3)
 *   month took 5 of 12 values that its refinement allows; for all, add ...
 * </pre>
 *
 * @param scope the bounds, as in "depth 4, integers -4..4"
 * @param shard the share of the scope that it had
 * @param elapsed the time that it took
 * @param tries what was tried
 * @param listing how far it came smallest first, unless all was random
 * @param parameters where the parameters came from
 * @param scopeSize given where it stopped early with no failure
 * @param gaps what else it left out
 */
public record Coverage(
    String scope,
    Shard shard,
    Duration elapsed,
    Tries tries,
    Optional<Listing> listing,
    Parameters parameters,
    Optional<ScopeSize> scopeSize,
    List<Gap> gaps) {
  /**
   * The tries of a run. Each combination of a function's answers is one.
   *
   * @param total all of them
   * @param drawn those whose input was drawn at random
   * @param rejected those that an assumption rejected
   * @param endedByFailure whether the run stopped because the last one failed
   */
  public record Tries(long total, long drawn, long rejected, boolean endedByFailure) {}

  /**
   * The part of a run that went smallest first.
   *
   * @param inputs those of its first pass
   * @param passes how many passes had an input and reached their end
   * @param finished whether it reached the end of its share of the scope
   * @param completeSize every input up to this size was tried; -1 if that holds of no size
   */
  public record Listing(long inputs, long passes, boolean finished, int completeSize) {}

  /**
   * The names of a run's parameters, by where their values came from.
   *
   * @param generated those that the engine generated
   * @param sampledFields the paths within those whose values were random
   * @param supplied those that the front end supplied
   * @param givens those among the supplied that a refinement names
   * @param combinations the number of the supplied values' combinations, unless they were random
   * @param withoutInput the values of the givens for which no input was valid
   */
  public record Parameters(
      List<String> generated,
      List<String> sampledFields,
      List<String> supplied,
      List<String> givens,
      OptionalLong combinations,
      long withoutInput) {}

  /** {@return whether it reached the end of its share of the scope} */
  public boolean isFinished() {
    return listing.isPresent() && listing.get().finished();
  }

  /** {@return whether every valid input in scope was tried, and nothing was random} */
  public boolean isExhaustive() {
    return isFinished()
        && shard.isWhole()
        && parameters.sampledFields().isEmpty()
        && parameters.combinations().isPresent();
  }

  /** {@return the first line of the report} */
  public String summary() {
    List<String> clauses = new ArrayList<>();
    if (listing.isPresent()) {
      addListing(listing.get(), clauses);
    } else {
      clauses.add(
          "NOT exhaustive: %s drawn at random (%s)"
              .formatted(count(tries.total(), "input"), scope));
    }
    if (parameters.withoutInput() > 0) {
      clauses.add(
          "%s of %s had no valid input%s"
              .formatted(
                  count(parameters.withoutInput(), "value"),
                  names(parameters.givens()),
                  shard.isWhole() ? "" : " in this shard"));
    }
    if (tries.endedByFailure()) {
      clauses.add("the last try failed");
    }
    if (tries.rejected() > 0) {
      clauses.add("assumptions rejected " + Phrases.tries(tries.rejected()));
    }
    if (!parameters.sampledFields().isEmpty()) {
      clauses.add("sampled at random: " + names(parameters.sampledFields()));
    }
    return String.join("; ", clauses);
  }

  /** {@return the words for a finished scope that is the deepest of several} */
  public String asDeepest() {
    return "deepest scope finished: %s (%s%s)"
        .formatted(
            scope,
            count(tries.total(), "input"),
            shard.isWhole() ? "" : " in shard " + shard + " alone");
  }

  /** {@return these findings without the size of the scope, for a report that gives it apart} */
  public Coverage withoutScopeSize() {
    return new Coverage(scope, shard, elapsed, tries, listing, parameters, Optional.empty(), gaps);
  }

  /** {@return the summary, and an indented line for the size of the scope and for each gap} */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(summary());
    scopeSize.ifPresent(size -> text.append("\n  the scope has ").append(size));
    for (Gap gap : gaps) {
      text.append("\n  ").append(gap);
    }
    return text.toString();
  }

  private void addListing(Listing listed, List<String> clauses) {
    boolean crossed = parameters.combinations().isPresent();
    String total = Phrases.tries(tries.total());
    String supplied = names(parameters.supplied());
    boolean randomGivens = !crossed && !parameters.givens().isEmpty();
    if (randomGivens) {
      clauses.add("NOT exhaustive: %s with %s random".formatted(total, supplied));
      clauses.add(
          "every %s was tried for %s of %s (%s)"
              .formatted(
                  shard.isWhole() ? "input" : "input in shard " + shard,
                  count(listed.passes(), "draw"),
                  names(parameters.givens()),
                  scope));
    } else {
      clauses.add(listed.finished() ? finished(listed) : stopped(listed));
    }
    if (tries.drawn() > 0) {
      clauses.add(
          "%s came smallest first, and %s drawn at random"
              .formatted(
                  Phrases.number(tries.total() - tries.drawn()),
                  Phrases.number(tries.drawn()) + (tries.drawn() == 1 ? " was" : " were")));
    }
    if (crossed && !supplied.isEmpty()) {
      clauses.add(
          "crossed with %s of %s"
              .formatted(count(parameters.combinations().getAsLong(), "combination"), supplied));
    } else if (!crossed && !randomGivens) {
      clauses.add(
          "that covers %s only, with %s random in %s"
              .formatted(names(parameters.generated()), supplied, total));
    }
  }

  private String finished(Listing listed) {
    String inputs = count(listed.inputs(), "input") + (scope.isEmpty() ? "" : " (" + scope + ")");
    if (!shard.isWhole()) {
      return "NOT exhaustive: shard " + shard + " ran its whole share of " + inputs;
    }
    return parameters.sampledFields().isEmpty()
        ? "exhaustive: " + inputs
        : "NOT exhaustive: " + inputs + " with random fields, in " + Phrases.tries(tries.total());
  }

  private String stopped(Listing listed) {
    String stopped =
        "NOT exhaustive: stopped after %s s and %s"
            .formatted(elapsed.toSeconds(), count(listed.inputs() + tries.drawn(), "input"));
    if (listed.completeSize() < 0) {
      return shard.isWhole() ? stopped : stopped + " in shard " + shard;
    }
    return "%s; %sall of size %s or less were tried"
        .formatted(
            stopped, shard.isWhole() ? "" : "in shard " + shard + ", ", listed.completeSize());
  }

  private static String names(List<String> names) {
    return String.join(", ", names);
  }
}
