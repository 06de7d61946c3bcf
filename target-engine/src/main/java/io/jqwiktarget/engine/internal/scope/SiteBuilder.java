package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.Field;
import io.jqwiktarget.engine.internal.model.FunctionType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.OpaqueType;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lays out the sites of Java types. */
final class SiteBuilder {
  private static final int MAX_SITES = 100_000;
  private static final int MAX_NESTING = 200;

  /** The fields of the types that recurse with one another, below one point of entry. */
  private record Recursion(DataType entry, Map<DataType, List<List<Site>>> fields) {}

  final List<Site> sites = new ArrayList<>();
  private int nesting;

  Site parameter(JavaType type, String name, Bounds bounds, boolean nullable) {
    return site(new Site(type, name, bounds, null), nullable, null);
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
        Site part =
            new Site(field.type(), site.path + "." + field.name(), site.bounds, field.declared());
        part.isField = !data.raw().getName().startsWith("java.");
        fields.add(site(part, field.nullable(), recursion));
      }
      site.fields.add(fields);
    }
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
        inner.constructors().forEach(c -> c.fields().forEach(field -> next.add(field.type())));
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
