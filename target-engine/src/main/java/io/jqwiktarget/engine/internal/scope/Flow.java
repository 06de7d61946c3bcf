package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.internal.typed.Argument;
import io.jqwiktarget.engine.internal.typed.Variable;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a value may be, as far as the text of a spec tells.
 *
 * @param sites the generated values that it may be
 * @param constants the numbers that it may be, written in the spec or folded from such
 * @param members what its members may be, if it is a set or a sequence that the spec makes
 * @param closures the type or predicate arguments that it may be
 * @param source how much measures may have to do with it
 * @param writtenNull whether it may be a null that is written in the spec
 */
public record Flow(
    Set<Site> sites,
    Set<BigInteger> constants,
    @Nullable Flow members,
    Set<Closure> closures,
    Source source,
    boolean writtenNull) {

  static final Flow NONE = of(Source.PLAIN);

  static final Flow NULL = new Flow(Set.of(), Set.of(), null, Set.of(), Source.PLAIN, true);

  /** How a value relates to measures, which decides whether an equation computes a field. */
  public enum Source {
    PLAIN,
    /** What a measure gave, or what one chose. */
    MEASURE,
    /** Arithmetic on what measures gave. */
    DERIVED
  }

  /** An argument with what it closes over, which grows as more uses of it are found. */
  public static final class Closure {
    final Argument argument;
    final Map<Variable, Flow> captured = new HashMap<>();

    Closure(Argument argument) {
      this.argument = argument;
    }
  }

  static Flow at(Set<Site> sites) {
    return new Flow(sites, Set.of(), null, Set.of(), Source.PLAIN, false);
  }

  static Flow of(Set<BigInteger> constants) {
    return new Flow(Set.of(), constants, null, Set.of(), Source.PLAIN, false);
  }

  static Flow of(Closure closure) {
    return new Flow(Set.of(), Set.of(), null, Set.of(closure), Source.PLAIN, false);
  }

  static Flow of(Source source) {
    return new Flow(Set.of(), Set.of(), null, Set.of(), source, false);
  }

  public Flow or(Flow other) {
    return new Flow(
        union(sites, other.sites),
        union(constants, other.constants),
        members == null
            ? other.members
            : other.members == null ? members : members.or(other.members),
        union(closures, other.closures),
        source.compareTo(other.source) < 0 ? other.source : source,
        writtenNull || other.writtenNull);
  }

  boolean isMeasured() {
    return source != Source.PLAIN;
  }

  /** Call it only once the analysis is over, as sites become nullable until then. */
  boolean mayBeNull() {
    return writtenNull || sites.stream().anyMatch(Site::isNullable);
  }

  /** A collection that holds this. */
  public Flow collected() {
    return new Flow(Set.of(), Set.of(), this, Set.of(), Source.PLAIN, false);
  }

  /** What this collection holds. */
  public Flow element() {
    Set<Site> elements = new LinkedHashSet<>();
    for (Site site : sites) {
      if (site.inner != null) {
        elements.add(site.inner);
      }
    }
    return members == null ? at(elements) : members.or(at(elements));
  }

  /** A field of one constructor of this. */
  public Flow field(int constructor, int position) {
    Set<Site> fields = new LinkedHashSet<>();
    for (Site site : sites) {
      if (constructor < site.fields.size() && position < site.fields(constructor).size()) {
        fields.add(site.fields(constructor).get(position));
      }
    }
    return at(fields);
  }

  /** Its constants, and those of its members. */
  Set<BigInteger> allConstants() {
    return members == null ? constants : union(constants, members.allConstants());
  }

  Flow withConstantsAmong(Set<BigInteger> allowed) {
    Set<BigInteger> kept = new LinkedHashSet<>(constants);
    kept.retainAll(allowed);
    Flow keptMembers = members == null ? null : members.withConstantsAmong(allowed);
    return new Flow(sites, kept, keptMembers, closures, source, writtenNull);
  }

  // Written out, as the generated ones cost tens of milliseconds to link at start-up.
  @Override
  public boolean equals(Object other) {
    return other instanceof Flow that
        && sites.equals(that.sites)
        && constants.equals(that.constants)
        && Objects.equals(members, that.members)
        && closures.equals(that.closures)
        && source == that.source
        && writtenNull == that.writtenNull;
  }

  @Override
  public int hashCode() {
    return 31 * sites.hashCode()
        + constants.hashCode()
        + Objects.hashCode(members)
        + closures.hashCode();
  }

  static <T> Set<T> union(Set<T> a, Set<T> b) {
    if (a.containsAll(b)) {
      return a;
    }
    Set<T> both = new LinkedHashSet<>(a);
    both.addAll(b);
    return both;
  }
}
