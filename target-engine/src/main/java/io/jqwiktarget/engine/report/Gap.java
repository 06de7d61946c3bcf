package io.jqwiktarget.engine.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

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
   * A value took only some of the numbers that its refinement allows, or a container only some of
   * the lengths.
   *
   * @param path the way to it
   * @param ofLengths whether lengths are counted
   * @param taken how many different ones it took
   * @param allowed how many the refinement allows
   * @param isExact false where the refinement may allow fewer than that
   * @param isCutByScope whether a bound that the user set would cut even whole ranges
   */
  record PartOfRange(
      String path,
      boolean ofLengths,
      long taken,
      BigInteger allowed,
      boolean isExact,
      boolean isCutByScope)
      implements Gap {
    @Override
    public String toString() {
      return "%s took %s of %s%s %s that its refinement allows; for %s, add %s"
          .formatted(
              path,
              Phrases.number(taken),
              isExact ? "" : "up to ",
              Phrases.large(allowed),
              ofLengths ? "lengths" : "values",
              isCutByScope ? "more" : "all",
              "@Scope(wholeRanges = true)");
    }
  }

  /**
   * A container, a string or an {@code Optional} never held anything.
   *
   * @param path the way to it
   */
  record AlwaysEmpty(String path) implements Gap {
    @Override
    public String toString() {
      return path + " was always empty";
    }
  }

  /**
   * A value that may be null was nothing else.
   *
   * @param path the way to it
   */
  record AlwaysNull(String path) implements Gap {
    @Override
    public String toString() {
      return path + " was always null";
    }
  }

  /**
   * A field is marked nullable by an annotation that generates no null, as one that is kept only in
   * the class file does not.
   *
   * @param path the way to it
   */
  record NeverNull(String path) implements Gap {
    @Override
    public String toString() {
      return path
          + " is marked nullable, but was never null; for that, name null in its refinement";
    }
  }

  /**
   * A value was never of some of its type's classes, or never some of its constants.
   *
   * @param path the way to it
   * @param missing their names
   * @param areClasses false for the constants of an enum or a boolean
   */
  record NeverTaken(String path, List<String> missing, boolean areClasses) implements Gap {
    private static final int SHOWN = 6;

    @Override
    public String toString() {
      List<String> names = new ArrayList<>();
      for (String name : missing.subList(0, Math.min(missing.size(), SHOWN))) {
        names.add(!areClasses ? name : (name.matches("[AEIO].*") ? "an " : "a ") + name);
      }
      String last =
          missing.size() > SHOWN
              ? Phrases.count(missing.size() - SHOWN, "other")
              : names.remove(names.size() - 1);
      return path
          + " was never "
          + (names.isEmpty() ? "" : String.join(", ", names) + " or ")
          + last;
    }
  }

  /**
   * The strings whose characters nobody chose had only a few.
   *
   * @param characters those that they had, ascending
   */
  record FewCharacters(String characters) implements Gap {
    @Override
    public String toString() {
      return "strings used the character%s %s; for others, add @Scope(chars = ...)"
          .formatted(characters.length() == 1 ? "" : "s", Phrases.characters(characters));
    }
  }

  /**
   * No valid graph had as many objects as its scope allows.
   *
   * @param path the parameter
   * @param most the most objects of one class that any had
   * @param allowed the scope's number of objects
   */
  record FewerObjects(String path, int most, int allowed) implements Gap {
    @Override
    public String toString() {
      return "%s had at most %s of one class, of %s allowed; if a stored size or a length stops it, raise max or depth"
          .formatted(path, Phrases.count(most, "object"), allowed);
    }
  }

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

  /**
   * A class's Bean Validation constraints were not asked for, so its objects may break them.
   *
   * @param type the class
   */
  record ConstraintsNotApplied(String type) implements Gap {
    @Override
    public String toString() {
      return type + " has Bean Validation constraints, which apply only with @Valid";
    }
  }

  private static String were(long number, String noun) {
    return Phrases.count(number, noun) + (number == 1 ? " was" : " were");
  }
}
