package io.jqwiktarget.engine.internal.link;

import io.jqwiktarget.engine.internal.link.PartPosition.FieldRead;
import io.jqwiktarget.engine.internal.model.DeclaredPlace;
import io.jqwiktarget.engine.internal.model.Link;
import io.jqwiktarget.engine.internal.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The equations between a part and an object that holds it, of which no tree satisfies any. */
final class BackPointers {
  /** The kinds of link that would satisfy an equation. There may be none. */
  private record Equation(
      Span span, PartPosition part, Set<Link> satisfiedBy, boolean isRequired) {}

  private final List<Equation> equations = new ArrayList<>();

  /** The fields along which the spec recurses. */
  private final Set<DeclaredPlace> descended = new HashSet<>();

  private @Nullable Span sharing;

  /** An equation between two objects that have links, which a copy of one would not satisfy. */
  void addSharing(Span span) {
    sharing = span;
  }

  void add(Span span, PartPosition part, PartPosition holder, int sign) {
    Set<Link> satisfiedBy = new HashSet<>();
    FieldRead field = part.field();
    // A field that leads to its own owner closes a ring, and is no pointer back.
    boolean possible =
        !part.isLink()
            && !field.places().isEmpty()
            && Collections.disjoint(field.places(), part.owner().via());
    for (Link link : List.of(Link.NEAREST, Link.OUTERMOST)) {
      if (possible && part.wouldPointAt(holder, link)) {
        satisfiedBy.add(link);
      }
    }
    equations.add(new Equation(span, part, satisfiedBy, sign > 0));
  }

  void descends(@Nullable PartPosition part) {
    descended.addAll(part == null ? Set.of() : part.field().places());
  }

  /**
   * One field to make a link, in each constructor that has it. None where no equation is left.
   *
   * @throws TargetException where an equation is left that no link satisfies
   */
  Map<DeclaredPlace, Link> choose() {
    List<Equation> ordered = new ArrayList<>(equations);
    // Of c.prev.next == c and c.next.prev == c, the link is the field that the spec does not
    // follow.
    ordered.sort(
        Comparator.comparing(
            each -> !Collections.disjoint(each.part().field().places(), descended)));
    for (Equation equation : ordered) {
      Set<DeclaredPlace> places = equation.part().field().places();
      for (Link link : List.of(Link.NEAREST, Link.OUTERMOST)) {
        if (equation.satisfiedBy().contains(link) && isAgreed(places, link)) {
          return places.stream().collect(Collectors.toMap(place -> place, place -> link));
        }
      }
    }
    if (equations.isEmpty() && sharing != null) {
      throw sharing.error(
          "This asks for one object in two places, which cannot be computed: as it has a link, an equal"
              + " copy will not do. For shared objects, use @Scope(objects = n).");
    } else if (equations.isEmpty()) {
      return Map.of();
    }
    throw equations.stream()
        .min(Comparator.comparing(each -> each.satisfiedBy().size()))
        .orElseThrow()
        .span()
        .error(
            "This asks for a pointer back to an object, in a form that cannot be computed. A link is one"
                + " field that points at the nearest or the outermost object that holds it, as in"
                + " `i.order == v` or `c.next.prev == c`. For rings and other graphs, use"
                + " @Scope(objects = n).");
  }

  /** An equation that is only a condition has a say where none is required. */
  private boolean isAgreed(Set<DeclaredPlace> places, Link link) {
    List<Equation> own = new ArrayList<>(equations);
    own.removeIf(
        each ->
            Collections.disjoint(each.part().field().places(), places) || !each.part().isExact());
    boolean anyRequired = own.stream().anyMatch(Equation::isRequired);
    return own.stream()
        .allMatch(each -> each.satisfiedBy().contains(link) || (anyRequired && !each.isRequired()));
  }
}
