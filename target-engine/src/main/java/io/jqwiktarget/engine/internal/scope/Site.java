package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Measure;
import io.jqwiktarget.engine.spec.Bounds;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A place in a parameter. The elements of a container share one site, and so does a field at every
 * level of a recursive type, so sites form a finite graph. They do not change once {@link
 * SiteGraph} has made them.
 *
 * <p>A value at a site is one of its <em>alternatives</em>: a constructor by its index, {@link
 * #NIL} or {@link #CONS} for a container, 0 for anything else, or {@link #NULL}.
 */
public final class Site {
  public static final int NULL = -1;
  public static final int NIL = 0;
  public static final int CONS = 1;

  JavaType type;
  final String path;
  final Bounds bounds;
  final @Nullable TypeUse declared;

  /** A container's element, a function's result, or nothing. */
  @Nullable Site inner;

  /** By constructor, then by field. */
  List<List<Site>> fields = List.of();

  /** A field of the user's own type, as opposed to a parameter, an element or a map's key. */
  boolean isField;

  boolean entersRecursion;
  boolean holdsLink;
  boolean nullable;
  boolean read;
  boolean indexed;

  boolean structural;

  /** The terms over measures that the field here is equated with. */
  final List<Expr> computedBy = new ArrayList<>(0);

  Set<Measure> nullableMeasures = Set.of();
  Domain nearConstants = Domain.EMPTY;

  /** The numbers of a scalar, or the lengths of a container. */
  Domain window = Domain.LONG;

  int maxLength;

  /** The constants that the scalar here is compared with, before they are counted in steps. */
  final Set<BigInteger> constants = new HashSet<>(0);

  /** The decimal places of the finest literal in a refinement that reads the scalar here. */
  int digits;

  long numbersPerStep = 1;

  /** The attributes that the field here sets for itself. */
  Bounds ownBounds = Bounds.DEFAULT;

  /** The length to which a size in the field's own scope holds the container here. */
  int lengthLimit = Integer.MAX_VALUE;

  /** Worked out when it is first needed, which must be after all sites are laid out. */
  private volatile @Nullable Set<Site> inside;

  Site(JavaType type, String path, Bounds bounds, @Nullable TypeUse declared) {
    this.type = type;
    this.path = path;
    this.bounds = bounds;
    this.declared = declared;
    maxLength = bounds.depth();
  }

  public JavaType type() {
    return type;
  }

  /** The way here, such as {@code order.lines[].price}. */
  public String path() {
    return path;
  }

  /** Those of the parameter, changed by the fields on the way here. The size is the parameter's. */
  public Bounds bounds() {
    return bounds;
  }

  /** Whether this is a field that sets some of its bounds for itself. */
  public boolean hasOwnScope() {
    return !ownBounds.equals(Bounds.DEFAULT);
  }

  /** The type as written at this place, where that is known. */
  public @Nullable TypeUse declared() {
    return declared;
  }

  /** The site of a container's elements or of a function's results. */
  public Site inner() {
    return Objects.requireNonNull(inner);
  }

  public List<Site> fields(int constructor) {
    return fields.get(constructor);
  }

  public Constructor constructor(int index) {
    return ((DataType) type).constructors().get(index);
  }

  public boolean isNullable() {
    return nullable;
  }

  /** Whether the container's elements must ascend, so that each set or map has one form. */
  public boolean isKeyed() {
    return type instanceof ContainerType container
        && (container.kind() == ContainerType.Kind.SET
            || container.kind() == ContainerType.Kind.MAP);
  }

  /** The alternatives other than null, which are numbered from 0. */
  public int alternatives() {
    return type instanceof ContainerType ? 2 : type instanceof DataType ? fields.size() : 1;
  }

  /** Whether values here differ in shape, even where no site below them does. */
  public boolean isChoice() {
    return nullable || alternatives() != 1 || (type instanceof DataType && ownSize(0) > 0);
  }

  /** What an alternative adds to the size of a value, its parts aside. */
  public int ownSize(int alternative) {
    if (type instanceof ContainerType) {
      return alternative == CONS ? 1 : 0;
    }
    return type instanceof DataType && alternative != NULL && constructor(alternative).isRecursive()
        ? 1
        : 0;
  }

  /** Whether recursive constructors get the whole depth again here. */
  public boolean entersRecursion() {
    return entersRecursion;
  }

  /** Whether a value here can have a link in it, and so is built only with all that holds it. */
  public boolean holdsLink() {
    return holdsLink;
  }

  /** Whether any expression of the spec reads the value here. */
  public boolean isRead() {
    return read;
  }

  /** Whether any expression of the spec goes by position into the sequence here. */
  public boolean isIndexed() {
    return indexed;
  }

  /** The most elements in the container here. It may differ from the depth, either way. */
  public int maxLength() {
    return Math.min(maxLength, lengthLimit);
  }

  /** The distance between the neighbouring values here, in the numbers that specs compute with. */
  public long step() {
    return type instanceof SteppedScalar stepped ? stepped.step : 1;
  }

  /**
   * More than one in draws, which fall between the usual steps too. Each of those is a multiple.
   */
  public long numbersPerStep() {
    return numbersPerStep;
  }

  /** The lengths to try for the container here. For draws, only those that the spec allows. */
  public Domain lengths() {
    return window.within(0, maxLength());
  }

  /** The numbers that are next to a constant that the scalar here is compared with. */
  public Domain nearConstants() {
    return nearConstants;
  }

  /** How deep recursive constructors may nest here, given what the enclosing value has left. */
  public int nesting(int inherited) {
    return entersRecursion ? bounds.depth() : inherited;
  }

  /** Whether a refinement may compute the scalar here, and so take it outside its window. */
  public boolean isComputable() {
    return !computedBy.isEmpty();
  }

  /** Whether an equation with this very term computes the scalar here. */
  public boolean isComputedBy(Expr term) {
    for (int i = 0; i < computedBy.size(); i++) {
      if (computedBy.get(i) == term) {
        return true;
      }
    }
    return false;
  }

  /** Whether a measure of the value here, or of a part of it, may be null. */
  public boolean mayGiveNull(Measure measure) {
    return nullableMeasures.contains(measure);
  }

  /** Whether the scalar here is chosen with the shape, as a colour that measures read is. */
  public boolean isStructural() {
    return structural;
  }

  /** The numbers that the scope allows for the scalar here. */
  public Domain window() {
    return window;
  }

  /** The numbers that the scalar here can have, if it is computed. */
  public Domain range() {
    ScalarType scalar = (ScalarType) type;
    return isComputable() ? Domain.range(scalar.min(), scalar.max()) : window;
  }

  /** The sites of the scalars that a value here can hold. */
  public List<Site> scalarsWithin() {
    return within().stream().filter(site -> site.type instanceof ScalarType).toList();
  }

  /** This site, and then those of all that a value here can hold. */
  public Set<Site> within() {
    Set<Site> all = new LinkedHashSet<>(Set.of(this));
    all.addAll(inside());
    return all;
  }

  /** Whether a value here can hold one at a site, which may be this very site. */
  boolean holds(Site other) {
    return inside().contains(other);
  }

  private Set<Site> inside() {
    Set<Site> seen = inside;
    if (seen == null) {
      seen = new LinkedHashSet<>();
      for (Deque<Site> pending = new ArrayDeque<>(List.of(this)); !pending.isEmpty(); ) {
        Site site = pending.remove();
        List<Site> parts = new ArrayList<>(site.inner == null ? List.of() : List.of(site.inner));
        site.fields.forEach(parts::addAll);
        parts.stream().filter(seen::add).forEach(pending::add);
      }
      inside = seen;
    }
    return seen;
  }

  /** The simplest number for the scalar here. */
  public long origin() {
    return ((ScalarType) type).kind() == ScalarType.Kind.CHARACTER ? 'a' : 0;
  }

  @Override
  public String toString() {
    return path;
  }
}
