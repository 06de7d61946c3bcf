package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.scope.RangePlace.Step;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the numbers in some values. It is immutable. A fact about a place holds where
 * that place is there, so it says nothing of a null, of another constructor or of an empty list.
 *
 * <p>The number of a scalar's site is its value, and that of a container's site is its length.
 */
final class RangeFacts {
  static final RangeFacts NOTHING_KNOWN = new RangeFacts(Map.of());

  /** What follows from a contradiction. */
  static final RangeFacts IMPOSSIBLE = new RangeFacts(Map.of());

  /** The number of a place itself, or with a site, every number of that site inside the place. */
  private record Subject(RangePlace place, @Nullable Site inside) {
    // Written out, as the generated ones cost tens of milliseconds to link at start-up.
    @Override
    public boolean equals(Object other) {
      return other instanceof Subject that && place == that.place && inside == that.inside;
    }

    @Override
    public int hashCode() {
      return 31 * place.hashCode() + Objects.hashCode(inside);
    }
  }

  private final Map<Subject, StatedRange> facts;

  private RangeFacts(Map<Subject, StatedRange> facts) {
    this.facts = facts;
  }

  boolean isImpossible() {
    return this == IMPOSSIBLE;
  }

  boolean saysTheSameAs(RangeFacts other) {
    return isImpossible() == other.isImpossible() && facts.equals(other.facts);
  }

  Ranges number(RangePlace place) {
    return stated(place).possible();
  }

  /** These facts, and that a place which is read has its number among some. */
  RangeFacts limit(RangePlace place, Ranges allowed) {
    RangeFacts limited = limitIfThere(place, allowed);
    return place.mayBeNull() || !limited.number(place).isEmpty() ? limited : IMPOSSIBLE;
  }

  RangeFacts limitIfThere(RangePlace place, Ranges allowed) {
    if (isLengthOfTail(place)) {
      return limitIfThere(place.owner().owner().length(), allowed.and(Ranges.NATURAL).plus(1));
    }
    StatedRange before = stated(place);
    StatedRange after = before.and(StatedRange.of(allowed));
    return after.equals(before) ? this : with(Map.of(new Subject(place, null), after));
  }

  /** These facts, and that the numbers inside a place are as they are in a summary. */
  RangeFacts limitInside(RangePlace place, Map<Site, StatedRange> summary) {
    Map<Subject, StatedRange> more = new HashMap<>();
    summary.forEach(
        (site, range) -> {
          if (!range.equals(StatedRange.UNKNOWN)) {
            more.put(new Subject(place, site), inside(place, site).and(range));
          }
        });
    return with(more);
  }

  /** What holds whether these facts do or the others. */
  RangeFacts or(RangeFacts other) {
    if (this == other || isImpossible() || other.isImpossible()) {
      return isImpossible() ? other : this;
    }
    Map<Subject, StatedRange> either = new HashMap<>(facts);
    either.putAll(other.facts);
    either.replaceAll(
        (subject, one) ->
            facts.get(subject) == other.facts.get(subject)
                ? one
                : about(subject).or(other.about(subject)));
    return new RangeFacts(either);
  }

  /** For each site inside a place, all its numbers there. */
  Map<Site, StatedRange> summaryInside(RangePlace place) {
    return summary(place, site -> inside(place, site));
  }

  /** The same, with the number of the place itself. */
  Map<Site, StatedRange> summaryAt(RangePlace place) {
    return summary(place, site -> at(place, site));
  }

  private static Map<Site, StatedRange> summary(
      RangePlace place, Function<Site, StatedRange> find) {
    Map<Site, StatedRange> summary = new HashMap<>();
    for (Site site : place.site == null ? Set.<Site>of() : place.site.within()) {
      if (site.type instanceof ScalarType || site.type instanceof ContainerType) {
        summary.put(site, find.apply(site));
      }
    }
    return summary;
  }

  private RangeFacts with(Map<Subject, StatedRange> more) {
    if (isImpossible() || more.isEmpty()) {
      return this;
    }
    Map<Subject, StatedRange> all = new HashMap<>(facts);
    all.putAll(more);
    return new RangeFacts(all);
  }

  private StatedRange about(Subject subject) {
    Site inside = subject.inside();
    return inside == null ? stated(subject.place()) : inside(subject.place(), inside);
  }

  private StatedRange stated(RangePlace place) {
    if (isLengthOfTail(place)) {
      return StatedRange.of(number(place.owner().owner().length()).plus(-1).and(Ranges.NATURAL));
    }
    if (!mayBeThere(place) || isNull(place)) {
      return StatedRange.ABSENT;
    }
    StatedRange own = facts.getOrDefault(new Subject(place, null), StatedRange.UNKNOWN);
    if (place.step == Step.POSITION) {
      Ranges below = number(place.owner().owner().length()).plus(-1).downwards();
      return own.and(StatedRange.of(below.and(Ranges.NATURAL)));
    }
    RangePlace part = place.step == Step.LENGTH ? place.owner() : place;
    own = part == place ? own : own.and(StatedRange.of(Ranges.NATURAL));
    // A level may be a tail, whose length is not that of a container at its site.
    return part.site == null || part.step == Step.LEVEL
        ? own
        : own.and(inherited(part.parent, part.site));
  }

  private StatedRange inherited(@Nullable RangePlace from, Site site) {
    StatedRange range = StatedRange.UNKNOWN;
    for (RangePlace outer = from; outer != null; outer = outer.parent) {
      StatedRange fact = facts.get(new Subject(outer, site));
      range = fact == null ? range : range.and(fact);
    }
    return range;
  }

  private StatedRange at(RangePlace place, Site target) {
    if (place.site != target) {
      return inside(place, target);
    }
    boolean scalar = target.type instanceof ScalarType;
    return scalar ? stated(place) : stated(place.length()).or(inside(place, target));
  }

  private StatedRange inside(RangePlace place, Site target) {
    Site site = place.site;
    if (site == null || !site.holds(target) || !mayBeThere(place) || isNull(place)) {
      return StatedRange.ABSENT;
    }
    StatedRange parts =
        site.inner == null ? inFields(place, site, target) : inElements(place, target);
    return parts.and(inherited(place, target));
  }

  private StatedRange inFields(RangePlace place, Site site, Site target) {
    StatedRange range = StatedRange.ABSENT;
    for (int c = 0; c < site.fields.size(); c++) {
      for (int i = 0; mayBe(place, c) && i < site.fields(c).size(); i++) {
        Site field = site.fields(c).get(i);
        if (field == target || field.holds(target)) {
          RangePlace known = place.knownField(c, i);
          range = range.or(known == null ? StatedRange.UNKNOWN : at(known, target));
        }
      }
    }
    return range;
  }

  private StatedRange inElements(RangePlace place, Site target) {
    if (!mayHaveElements(place)) {
      return StatedRange.ABSENT;
    }
    RangePlace head = place.known(Step.HEAD);
    StatedRange range =
        head == null ? StatedRange.UNKNOWN : at(head, target).or(inside(place.tail(), target));
    for (RangePlace picked : place.pickedElements()) {
      range = range.and(StatedRange.UNKNOWN.or(at(picked, target)));
    }
    return range;
  }

  private boolean mayBeThere(RangePlace place) {
    RangePlace parent = place.parent;
    if (parent == null) {
      return !isImpossible();
    }
    return switch (place.step) {
      case FIELD -> mayBe(parent, place.constructor) && mayBeThere(parent);
      case HEAD, TAIL, ELEMENT -> mayHaveElements(parent);
      case LENGTH -> !isNull(parent) && mayBeThere(parent);
      case ROOT, LEVEL, ALTERNATIVE, POSITION, MEASURED -> mayBeThere(parent);
    };
  }

  private boolean mayHaveElements(RangePlace container) {
    return !Ranges.FALSE.includes(number(container.length()));
  }

  private boolean mayBe(RangePlace place, int alternative) {
    return alternatives(place).includes(Ranges.of(alternative));
  }

  private boolean isNull(RangePlace place) {
    return alternatives(place).and(Ranges.NATURAL).isEmpty();
  }

  private Ranges alternatives(RangePlace place) {
    RangePlace chosen = place.known(Step.ALTERNATIVE);
    StatedRange fact = chosen == null ? null : facts.get(new Subject(chosen, null));
    return fact == null ? Ranges.ALL : fact.possible();
  }

  private static boolean isLengthOfTail(RangePlace place) {
    return place.step == Step.LENGTH && place.owner().step == Step.TAIL;
  }
}
