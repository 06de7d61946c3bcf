package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.Field;
import io.jqwiktarget.engine.internal.model.FunctionType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.OpaqueType;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.derive.LinkMarker;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lays out the sites of Java types. */
final class SiteBuilder {
  private static final int MAX_SITES = 100_000;
  private static final int MAX_NESTING = 200;

  /** The fields of the types that recurse with one another, below one point of entry. */
  private record Recursion(DataType entry, Map<DataType, List<List<Site>>> fields) {}

  final List<Site> sites = new ArrayList<>();

  private final FieldScopes fieldScopes = new FieldScopes();
  private final UnaryOperator<Bounds> override;
  private final List<Site> links = new ArrayList<>();
  private int nesting;

  /** The bounds of every parameter and field pass through the override. */
  SiteBuilder(UnaryOperator<Bounds> override) {
    this.override = override;
  }

  Site parameter(JavaType type, String name, Bounds bounds, boolean nullable) {
    fieldScopes.expect(bounds);
    return site(new Site(type, name, override.apply(bounds), null), nullable, null);
  }

  /** Checks what can be told only once every parameter is laid out. */
  void finish() {
    fieldScopes.requireAllNamesFit();
    for (Site site : links.isEmpty() ? links : sites) {
      site.holdsLink = !(site.type instanceof FunctionType) && links.stream().anyMatch(site::holds);
    }
    sites.stream()
        .filter(site -> site.lengthLimit < Integer.MAX_VALUE)
        .forEach(SiteBuilder::requireFlat);
  }

  private Site site(Site site, boolean nullable, @Nullable Recursion around) {
    if (sites.size() == MAX_SITES || ++nesting > MAX_NESTING) {
      throw new TargetException(
          ("The type of %s is too large to enumerate: it has more than %s places, or nests more"
                  + " than %s types. Give a part of it an adapter with fewer fields.")
              .formatted(site.path.split("[.\\[(]", 2)[0], MAX_SITES, MAX_NESTING));
    }
    sites.add(site);
    site.nullable = nullable && !(site.type instanceof OpaqueType);
    if (site.type instanceof ContainerType container) {
      Site element = new Site(container.element(), site.path + "[]", site.bounds, argument(site));
      site.inner = site(element, container.hasNullableElements(), around);
    } else if (site.type instanceof DataType data) {
      addFields(site, data, around);
    } else if (site.type instanceof FunctionType function && function.result() != null) {
      site.inner =
          site(new Site(function.result(), site.path + "()", site.bounds, null), false, null);
    }
    nesting--;
    return site;
  }

  private void addFields(Site site, DataType data, @Nullable Recursion around) {
    Recursion recursion = around;
    DataType family = family(data);
    if (family != null && (around == null || !family.recursesWith(around.entry()))) {
      recursion = new Recursion(family, new IdentityHashMap<>());
      site.entersRecursion = true;
    }
    site.fields = new ArrayList<>();
    if (recursion != null && data.recursesWith(recursion.entry())) {
      List<List<Site>> shared = recursion.fields().putIfAbsent(data, site.fields);
      if (shared != null) {
        site.fields = shared;
        return;
      }
    }
    for (Constructor constructor : data.constructors()) {
      List<Site> fields = new ArrayList<>();
      for (Field field : constructor.fields()) {
        Bounds own = fieldScopes.of(data, constructor, field, site.bounds);
        fields.add(field(site, field, own, recursion));
      }
      site.fields.add(fields);
    }
  }

  private Site field(Site holder, Field field, Bounds own, @Nullable Recursion around) {
    String path = holder.path + "." + field.name();
    if (field.isLink()) {
      Site link = site(new Site(LinkMarker.TYPE, path, holder.bounds, null), false, null);
      links.add(link);
      return link;
    }
    Bounds outer = holder.bounds;
    Bounds bounds = own.equals(Bounds.DEFAULT) ? outer : override.apply(merge(own, outer, path));
    int size = bounds.size().orElse(Integer.MAX_VALUE);
    int outerSize = outer.size().orElse(Integer.MAX_VALUE);
    if (size != outerSize) {
      bounds = FieldScopes.withoutSize(bounds).within(outer);
    }
    Site part = new Site(field.type(), path, bounds, field.declared());
    part.isField = !holder.type.raw().getName().startsWith("java.");
    part.ownBounds = own;
    site(part, field.nullable(), around);
    if (size < outerSize) {
      part.lengthLimit = size;
    }
    if (around != null
        && field.type() instanceof DataType data
        && data.recursesWith(around.entry())
        && !bounds.withDepth(bounds.depth()).equals(outer.withDepth(outer.depth()))) {
      throw new TargetException(
          ("The scope for %s would be ignored, as all levels of the recursive type %s share one"
                  + " scope. Put it on the parameter, or on the field that holds the whole value.")
              .formatted(path, data.name()));
    }
    return part;
  }

  private static Bounds merge(Bounds own, Bounds outer, String path) {
    if (own.objects().isPresent() && !own.objects().equals(outer.objects())) {
      throw new TargetException(
          "The scope for %s sets objects, which bounds a whole parameter. Put it there."
              .formatted(path));
    }
    if (own.min().orElse(outer.min().orElse(Long.MIN_VALUE))
        > own.max().orElse(outer.max().orElse(Long.MAX_VALUE))) {
      throw new TargetException(
          ("The scope for %s (%s) clashes with the one around it (%s): together they hold no"
                  + " integer. Give the field both a min and a max.")
              .formatted(path, own, outer));
    }
    return own.within(outer);
  }

  /** The search counts sizes by parameter, so a field's size must come down to a length. */
  private static void requireFlat(Site field) {
    boolean flat = field.within().stream().skip(1).noneMatch(SiteBuilder::addsToSize);
    if (!flat || (field.type instanceof DataType && addsToSize(field))) {
      throw new TargetException(
          ("The scope for %s sets a size, which only a parameter or a flat container can have."
                  + " Give the field a depth, or the parameter a size.")
              .formatted(field.path));
    }
  }

  private static boolean addsToSize(Site site) {
    return IntStream.range(0, site.alternatives()).anyMatch(each -> site.ownSize(each) > 0);
  }

  /** The recursive type that this is, or that it is one constructor of. */
  private static @Nullable DataType family(DataType data) {
    if (data.recursesWith(data)) {
      return data;
    }
    List<JavaType> reached = new ArrayList<>(List.of(data));
    for (int i = 0; i < reached.size(); i++) {
      List<JavaType> next = new ArrayList<>();
      if (reached.get(i) instanceof ContainerType container) {
        next.add(container.element());
      } else if (reached.get(i) instanceof DataType inner) {
        if (inner.raw() != data.raw()
            && inner.raw().isAssignableFrom(data.raw())
            && inner.recursesWith(inner)) {
          return inner;
        }
        inner
            .constructors()
            .forEach(
                c ->
                    c.fields().stream()
                        .filter(field -> !field.isLink())
                        .forEach(field -> next.add(field.type())));
      }
      next.stream().filter(type -> !reached.contains(type)).forEach(reached::add);
    }
    return null;
  }

  private static @Nullable TypeUse argument(Site container) {
    TypeUse declared = container.declared;
    return declared != null && declared.arguments().size() == 1
        ? declared.arguments().get(0)
        : null;
  }
}
