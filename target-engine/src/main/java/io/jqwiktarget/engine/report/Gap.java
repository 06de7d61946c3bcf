package io.jqwiktarget.engine.report;

/**
 * Something that a reader might take to have been tested, and that was not. Its {@code toString} is
 * its line in the report. A build can fail on it:
 *
 * <pre>{@code
 * assertThat(report.gaps()).noneMatch(Gap.AlwaysEmpty.class::isInstance);
 * }</pre>
 *
 * <p>A {@code path} leads from a parameter to a part of it, as in {@code order.lines[].price}.
 * Later versions may add kinds.
 */
public sealed interface Gap {
  /**
   * Values were skipped because, as built, they broke their refinement.
   *
   * @param type the class whose constructor, factory, builder or adapter changed its arguments
   * @param values how many
   */
  record ChangedByConstructor(String type, long values) implements Gap {
    @Override
    public String toString() {
      return "%s skipped because %s's constructor changed %s"
          .formatted(were(values, "value"), type, values == 1 ? "it" : "them");
    }
  }

  /**
   * Candidates were skipped because a clause failed that only a finished value can decide.
   *
   * @param rule the text of the clause, or the name of the rule
   * @param candidates how many
   */
  record RejectedByRule(String rule, long candidates) implements Gap {
    @Override
    public String toString() {
      return were(candidates, "candidate") + " rejected by " + rule;
    }
  }

  private static String were(long number, String noun) {
    return Phrases.count(number, noun) + (number == 1 ? " was" : " were");
  }
}
