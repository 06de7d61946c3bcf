package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.internal.typed.Argument;
import io.jqwiktarget.engine.internal.typed.Variable;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * What a value may be, as far as the text of a spec tells.
 *
 * @param sites the generated values that it may be
 * @param constants the numbers that it may be, written in the spec or folded from such
 * @param members the sites of its members, if it is a set or a sequence that the spec makes
 * @param memberConstants likewise for numbers
 * @param closures the type or predicate arguments that it may be
 * @param measured whether it may be a term over measures
 */
record Flow(
    Set<Site> sites,
    Set<BigInteger> constants,
    Set<Site> members,
    Set<BigInteger> memberConstants,
    Set<Closure> closures,
    boolean measured) {

  static final Flow NONE = new Flow(Set.of(), Set.of(), Set.of(), Set.of(), Set.of(), false);

  static final Flow MEASURED = new Flow(Set.of(), Set.of(), Set.of(), Set.of(), Set.of(), true);

  /** An argument with what it closes over, which grows as more uses of it are found. */
  static final class Closure {
    final Argument argument;
    final Map<Variable, Flow> captured = new HashMap<>();

    Closure(Argument argument) {
      this.argument = argument;
    }
  }

  static Flow at(Set<Site> sites) {
    return new Flow(sites, Set.of(), Set.of(), Set.of(), Set.of(), false);
  }

  static Flow of(Set<BigInteger> constants) {
    return new Flow(Set.of(), constants, Set.of(), Set.of(), Set.of(), false);
  }

  static Flow of(Closure closure) {
    return new Flow(Set.of(), Set.of(), Set.of(), Set.of(), Set.of(closure), false);
  }

  Flow or(Flow other) {
    return new Flow(
        union(sites, other.sites),
        union(constants, other.constants),
        union(members, other.members),
        union(memberConstants, other.memberConstants),
        union(closures, other.closures),
        measured || other.measured);
  }

  /** A collection that holds this. */
  Flow collected() {
    return new Flow(Set.of(), Set.of(), sites, constants, Set.of(), false);
  }

  /** What this collection holds. */
  Flow element() {
    Set<Site> elements = new LinkedHashSet<>(members);
    for (Site site : sites) {
      if (site.inner != null) {
        elements.add(site.inner);
      }
    }
    return at(elements).or(of(memberConstants));
  }

  /** A field of one constructor of this. */
  Flow field(int constructor, int position) {
    Set<Site> fields = new LinkedHashSet<>();
    for (Site site : sites) {
      if (constructor < site.fields.size() && position < site.fields(constructor).size()) {
        fields.add(site.fields(constructor).get(position));
      }
    }
    return at(fields);
  }

  Flow withConstantsAmong(Set<BigInteger> allowed) {
    Set<BigInteger> kept = new LinkedHashSet<>(constants);
    Set<BigInteger> keptMembers = new LinkedHashSet<>(memberConstants);
    kept.retainAll(allowed);
    keptMembers.retainAll(allowed);
    return new Flow(sites, kept, members, keptMembers, closures, measured);
  }

  // Written out, as the generated ones cost tens of milliseconds to link at start-up.
  @Override
  public boolean equals(Object other) {
    return other instanceof Flow that
        && sites.equals(that.sites)
        && constants.equals(that.constants)
        && members.equals(that.members)
        && memberConstants.equals(that.memberConstants)
        && closures.equals(that.closures)
        && measured == that.measured;
  }

  @Override
  public int hashCode() {
    return 31 * sites.hashCode() + constants.hashCode() + members.hashCode() + closures.hashCode();
  }

  private static <T> Set<T> union(Set<T> a, Set<T> b) {
    if (a.containsAll(b)) {
      return a;
    }
    Set<T> both = new LinkedHashSet<>(a);
    both.addAll(b);
    return both;
  }
}
