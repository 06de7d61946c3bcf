package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.internal.typed.Measure;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One part of a value, such as {@code order.lines[0].price}, where a {@link Site} stands for that
 * part of every line. A place may also be a number that belongs to a part, such as its length.
 * Places are equal only to themselves, and each is made once.
 */
public final class RangePlace {
  /** How a place is reached from its parent. */
  enum Step {
    ROOT,
    FIELD,
    HEAD,
    TAIL,
    /** An element that is picked by a position or a key, or any element. */
    ELEMENT,
    /** The parent itself or any part of it that has the same parts, as a recursion meets them. */
    LEVEL,
    LENGTH,
    /** The constructor's index, or {@link Site#NULL}. */
    ALTERNATIVE,
    /** An element's position in its container. */
    POSITION,
    /** What a measure gives. */
    MEASURED
  }

  final @Nullable RangePlace parent;
  final Step step;

  /** Null for a number that belongs to a part, and for a value that is not generated. */
  final @Nullable Site site;

  /** The constructor that has this field. */
  final int constructor;

  private final Map<Object, RangePlace> children = new LinkedHashMap<>();

  private RangePlace(@Nullable RangePlace parent, Step step, @Nullable Site site, int constructor) {
    this.parent = parent;
    this.step = step;
    this.site = site;
    this.constructor = constructor;
  }

  static RangePlace root(@Nullable Site site) {
    return new RangePlace(null, Step.ROOT, site, 0);
  }

  public RangePlace field(int owner, int position) {
    Site field = site == null ? null : site.fields(owner).get(position);
    return children.computeIfAbsent(
        List.of(owner, position), key -> new RangePlace(this, Step.FIELD, field, owner));
  }

  /** The position of this element. */
  public RangePlace position() {
    return child(Step.POSITION, Step.POSITION, null);
  }

  RangePlace head() {
    return child(Step.HEAD, Step.HEAD, elementSite());
  }

  RangePlace tail() {
    return child(Step.TAIL, Step.TAIL, site);
  }

  /** The element that a position or a key picks. Equal pickers pick the same one. */
  RangePlace element(Object picker) {
    return child(picker, Step.ELEMENT, elementSite());
  }

  /** A new place, so that what is found for it holds of every element. */
  RangePlace anyElement() {
    return new RangePlace(this, Step.ELEMENT, elementSite(), 0);
  }

  /** A new place, so that what is found for it holds at every level of a recursion. */
  RangePlace anyLevel() {
    return new RangePlace(this, Step.LEVEL, site, 0);
  }

  RangePlace length() {
    return child(Step.LENGTH, Step.LENGTH, null);
  }

  RangePlace alternative() {
    return child(Step.ALTERNATIVE, Step.ALTERNATIVE, null);
  }

  RangePlace measured(Measure measure) {
    return child(measure, Step.MEASURED, null);
  }

  /** The place that a step leads to, if the spec has spoken of it. */
  @Nullable RangePlace known(Step way) {
    return children.get(way);
  }

  @Nullable RangePlace knownField(int owner, int position) {
    return children.get(List.of(owner, position));
  }

  List<RangePlace> pickedElements() {
    return children.values().stream().filter(child -> child.step == Step.ELEMENT).toList();
  }

  /** The parent of a place that is no root. */
  RangePlace owner() {
    return Objects.requireNonNull(parent);
  }

  boolean isWithin(RangePlace other) {
    return this == other || (parent != null && parent.isWithin(other));
  }

  /** Whether reading it may give null, so that to have no number is no contradiction. */
  boolean mayBeNull() {
    return site != null
        ? site.nullable
        : step != Step.LENGTH && step != Step.ALTERNATIVE && step != Step.POSITION;
  }

  private @Nullable Site elementSite() {
    return site == null ? null : site.inner;
  }

  private RangePlace child(Object key, Step way, @Nullable Site at) {
    return children.computeIfAbsent(key, unused -> new RangePlace(this, way, at, 0));
  }
}
