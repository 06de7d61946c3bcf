package io.jqwiktarget.engine.internal.link;

import io.jqwiktarget.engine.internal.model.DeclaredPlace;
import io.jqwiktarget.engine.internal.model.Link;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a part of a generated value lies, as far as the text of a spec tells. Only objects count as
 * holding it: a container, an entry or an optional on the way does not. An object is known by its
 * <em>kinds</em>, the classes that links are declared as and that it belongs to.
 *
 * @param id equal for two expressions that are sure to give the same object
 * @param isExact false where more objects may lie between than are known
 * @param field the field that it is the whole of, in each constructor that has that field
 * @param owner the nearest object that holds it
 * @param holders by their ids, the objects known to hold it
 */
record PartPosition(
    Object id, boolean isExact, FieldRead field, Owner owner, Map<Object, Way> holders) {

  /**
   * A field, or none.
   *
   * @param target the class that it is declared as
   */
  record FieldRead(Set<DeclaredPlace> places, Class<?> target, Link link) {
    static final FieldRead NONE = new FieldRead(Set.of(), void.class, Link.NONE);
  }

  /**
   * An object that holds a part.
   *
   * @param kinds those that it has for sure
   * @param isMixed whether it may have others, depending on its constructor
   * @param above the kinds of the objects that hold it in turn
   * @param via the field that it is itself the whole of
   */
  record Owner(Set<Class<?>> kinds, boolean isMixed, Set<Class<?>> above, Set<DeclaredPlace> via) {
    static final Owner NONE = new Owner(Set.of(), false, Set.of(), Set.of());
  }

  /** How far above a part a holder is. */
  enum Distance {
    /** It may also be the part itself. */
    UNKNOWN,
    OWNER,
    FURTHER
  }

  /**
   * From a holder of some kinds down to a part, past objects of others. The owner is not among
   * them.
   */
  record Way(Distance distance, Set<Class<?>> kinds, Set<Class<?>> between) {}

  static PartPosition root(Object id) {
    return new PartPosition(id, true, FieldRead.NONE, Owner.NONE, Map.of());
  }

  boolean isLink() {
    return field.link() != Link.NONE;
  }

  /** The kinds of all that hold it. */
  Set<Class<?>> above() {
    return union(owner.above(), owner.kinds());
  }

  /** A field of the object here, which has these kinds. */
  PartPosition field(String name, FieldRead read, Set<Class<?>> kinds, boolean isMixed) {
    Map<Object, Way> ways = new HashMap<>();
    holders.forEach((holder, way) -> ways.put(holder, past(way)));
    ways.put(id, new Way(Distance.OWNER, kinds, Set.of()));
    Owner self = new Owner(kinds, isMixed, above(), field.places());
    return new PartPosition(List.of(id, name), isExact && !owner.isMixed(), read, self, ways);
  }

  private Way past(Way way) {
    boolean skips = way.distance() == Distance.FURTHER;
    return new Way(
        Distance.FURTHER, way.kinds(), skips ? union(way.between(), owner.kinds()) : way.between());
  }

  /** Something within the container here. The step tells it from the others. */
  PartPosition element(Object step) {
    return new PartPosition(List.of(id, step), isExact, FieldRead.NONE, owner, holders);
  }

  /** The value here, or any part of it. */
  PartPosition somewhere(Object step) {
    Map<Object, Way> ways = new HashMap<>(holders);
    ways.put(id, new Way(Distance.UNKNOWN, Set.of(), Set.of()));
    return new PartPosition(List.of(id, step), false, FieldRead.NONE, Owner.NONE, ways);
  }

  /** One of the two. */
  PartPosition or(PartPosition other) {
    if (equals(other)) {
      return this;
    }
    Map<Object, Way> ways = new HashMap<>(holders);
    ways.keySet().removeIf(holder -> !other.isWithin(holder));
    return new PartPosition(new Object(), false, FieldRead.NONE, Owner.NONE, ways);
  }

  /**
   * Whether it is a proper part of an object, so that the two can be equal only through a cycle.
   */
  boolean isWithin(Object holder) {
    Way way = holders.get(holder);
    return way != null && way.distance() != Distance.UNKNOWN;
  }

  /**
   * Whether both are parts of one value that need not have the same owner, and neither is a link.
   */
  boolean liesApartFrom(PartPosition other) {
    Set<Object> common = new HashSet<>(holders.keySet());
    common.retainAll(other.holders.keySet());
    return !id.equals(other.id)
        && !isLink()
        && !other.isLink()
        && !common.isEmpty()
        && common.stream().noneMatch(holder -> isOwnedBy(holder) && other.isOwnedBy(holder));
  }

  private boolean isOwnedBy(Object holder) {
    Way way = holders.get(holder);
    return isExact && way != null && way.distance() == Distance.OWNER;
  }

  /** Whether, if this field were such a link, it would point at the other. */
  boolean wouldPointAt(PartPosition other, Link link) {
    Way way = holders.get(other.id());
    if (way == null || !isExact || !other.isExact() || !way.kinds().contains(field.target())) {
      return false;
    }
    return link == Link.NEAREST
        ? way.distance() == Distance.FURTHER && !way.between().contains(field.target())
        : !other.above().contains(field.target());
  }

  /** Of a link: whether there is an object for it to point at. Null where that is not known. */
  @Nullable Boolean hasTarget() {
    boolean countsOwner = field.link() == Link.OUTERMOST;
    if ((countsOwner ? above() : owner.above()).contains(field.target())) {
      return true;
    }
    return (isExact && !(countsOwner && owner.isMixed())) ? false : null;
  }

  /** As a callee sees it, which knows some of the holders by ids of its own. */
  PartPosition renamed(Map<Object, Object> ids) {
    Map<Object, Way> ways = new HashMap<>();
    holders.forEach((holder, way) -> ways.put(ids.get(holder), way));
    ways.remove(null);
    return new PartPosition(Objects.requireNonNull(ids.get(id)), isExact, field, owner, ways);
  }

  /** Without what only the search for links needs, so that fewer positions differ. */
  PartPosition coarse(boolean keepsField) {
    if (isLink() || keepsField) {
      return new PartPosition(
          id,
          isExact,
          field,
          new Owner(
              owner.kinds(), owner.isMixed(), owner.above(), isLink() ? owner.via() : Set.of()),
          holders);
    }
    Map<Object, Way> ways = new HashMap<>();
    holders.forEach((holder, way) -> ways.put(holder, past(way)));
    return new PartPosition(
        id,
        isExact && !owner.isMixed(),
        FieldRead.NONE,
        new Owner(Set.of(), false, above(), Set.of()),
        ways);
  }

  private static Set<Class<?>> union(Set<Class<?>> some, Set<Class<?>> others) {
    Set<Class<?>> all = new HashSet<>(some);
    all.addAll(others);
    return all;
  }
}
