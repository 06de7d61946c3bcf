package io.jqwiktarget.engine.internal.typing.javatypes;

import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the class that a spec names in order to call a static method. */
public final class ClassLookup {
  private final List<Class<?>> homes;
  private final List<Class<?>> inUse = new ArrayList<>();

  /** Creates a lookup that looks beside the homes first, and then beside the types in use. */
  public ClassLookup(List<Class<?>> homes, Collection<JavaType> types) {
    this.homes = homes;
    for (JavaType type : types) {
      inUse.add(type.raw());
      if (type instanceof DataType data) {
        data.constructors().forEach(constructor -> inUse.add(constructor.owner()));
      }
    }
  }

  /** The class with a simple or a full name, given as the names between its dots. */
  public @Nullable Class<?> find(List<Identifier> names) {
    Class<?> found = simple(names.get(0));
    String path = names.get(0).text();
    for (Identifier name : names.subList(1, names.size())) {
      path += "." + name.text();
      if (found == null) {
        found = load(path);
      } else {
        found = member(found, name.text());
        if (found == null) {
          return null;
        }
      }
    }
    return found;
  }

  private @Nullable Class<?> simple(Identifier name) {
    String text = name.text();
    Class<?> found = null;
    for (int i = 0; found == null && i < homes.size(); i++) {
      found = inOrAround(homes.get(i), text);
    }
    if (found == null) {
      found = only(name, inUse, type -> type.getSimpleName().equals(text) ? type : null);
    }
    for (int i = 0; found == null && i < homes.size(); i++) {
      found = beside(homes.get(i), text);
    }
    if (found == null) {
      // An annotation on a data type names what is near that type.
      List<Class<?>> own = inUse.stream().filter(type -> !Types.isJdk(type)).toList();
      found =
          only(
              name,
              own,
              type -> {
                Class<?> near = inOrAround(type, text);
                return near != null ? near : beside(type, text);
              });
    }
    return found != null ? found : load("java.lang." + text, null);
  }

  private static @Nullable Class<?> only(
      Identifier name, List<Class<?>> starts, Function<Class<?>, @Nullable Class<?>> search) {
    Class<?> found = null;
    for (Class<?> start : new LinkedHashSet<>(starts)) {
      Class<?> next = search.apply(start);
      if (found != null && next != null && next != found) {
        throw name.span()
            .error(
                name
                    + " may be "
                    + found.getName()
                    + " or "
                    + next.getName()
                    + ". Name it in full.");
      }
      found = next != null ? next : found;
    }
    return found;
  }

  /** What Java would find comes first, and then a class that is nested deeper in the home. */
  private static @Nullable Class<?> inOrAround(Class<?> home, String name) {
    for (Class<?> outer = home; outer != null; outer = outer.getEnclosingClass()) {
      Class<?> found = outer.getSimpleName().equals(name) ? outer : member(outer, name);
      if (found != null) {
        return found;
      }
    }
    Deque<Class<?>> nested = new ArrayDeque<>(List.of(home));
    while (!nested.isEmpty() && !nested.element().getSimpleName().equals(name)) {
      Collections.addAll(nested, nested.remove().getDeclaredClasses());
    }
    return nested.peek();
  }

  /** A supertype, or a class that is declared in the owner or in one of those. */
  private static @Nullable Class<?> member(Class<?> owner, String name) {
    for (Class<?> type : Types.supertypes(owner)) {
      Class<?> found =
          type.getSimpleName().equals(name)
              ? type
              : load(type.getName() + "$" + name, type.getClassLoader());
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static @Nullable Class<?> beside(Class<?> home, String name) {
    String prefix = home.getPackageName().isEmpty() ? "" : home.getPackageName() + ".";
    return load(prefix + name, home.getClassLoader());
  }

  private @Nullable Class<?> load(String name) {
    for (List<Class<?>> near : List.of(homes, inUse)) {
      for (Class<?> each : near) {
        Class<?> found = load(name, each.getClassLoader());
        if (found != null) {
          return found;
        }
      }
    }
    return load(name, Thread.currentThread().getContextClassLoader());
  }

  private static @Nullable Class<?> load(String name, @Nullable ClassLoader loader) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException | NoClassDefFoundError absent) {
      // The error comes where a file system ignores case.
      return null;
    }
  }
}
