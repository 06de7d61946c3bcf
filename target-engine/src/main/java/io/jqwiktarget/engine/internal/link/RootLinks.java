package io.jqwiktarget.engine.internal.link;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.DeclaredPlace;
import io.jqwiktarget.engine.internal.model.Field;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.Link;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.typed.Alias;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typed.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A link with nothing to point at ends up null, whether the search chose null or the marker. Where
 * it has that choice, this type rules out null, so that no value comes twice.
 */
final class RootLinks {
  private final Set<DeclaredPlace> nullable;
  private final Set<Class<?>> targets;
  private final Span span;
  private final Map<List<Object>, Alias> aliases = new HashMap<>();

  RootLinks(LinkPass.Findings findings, Span span) {
    this.nullable = findings.nullable;
    this.targets = findings.targets;
    this.span = span;
  }

  /** For a value that is held by objects of these kinds. */
  Refinement of(JavaType type, Set<Class<?>> above) {
    if (!mayLackTarget(type, above, new HashSet<>())) {
      return Refinement.ANY;
    }
    if (type instanceof ContainerType container) {
      return new Refinement.OrNull(
          new Refinement.Elements(span, of(container.element(), above)), false);
    }
    Alias alias = aliases.get(List.of(type, above));
    if (alias == null) {
      alias = new Alias(type.raw().getSimpleName());
      aliases.put(List.of(type, above), alias);
      alias.define(
          new Refinement.Cases(
              span,
              ((DataType) type).constructors().stream().map(each -> caseOf(each, above)).toList()));
    }
    return new Refinement.OrNull(new Refinement.Use(span, alias, List.of()), false);
  }

  private Refinement.Case caseOf(Constructor constructor, Set<Class<?>> above) {
    List<Variable> variables = new ArrayList<>();
    List<Refinement> types = new ArrayList<>();
    for (Field field : constructor.fields()) {
      variables.add(new Variable(field.name(), Sort.Basic.NOTHING));
      if (field.isLink()) {
        types.add(
            lacksTarget(constructor, field, above) ? new Refinement.NonNull(span) : Refinement.ANY);
      } else {
        types.add(of(field.type(), with(constructor, above)));
      }
    }
    return new Refinement.Case(constructor, new Refinement.Fields(variables, types));
  }

  private Set<Class<?>> with(Constructor constructor, Set<Class<?>> above) {
    return targets.stream()
        .filter(kind -> above.contains(kind) || kind.isAssignableFrom(constructor.owner()))
        .collect(Collectors.toSet());
  }

  private boolean lacksTarget(Constructor constructor, Field link, Set<Class<?>> above) {
    return nullable.contains(DeclaredPlace.ofField(constructor.owner(), link.name()))
        && !(link.link() == Link.OUTERMOST ? with(constructor, above) : above)
            .contains(link.type().raw());
  }

  private boolean mayLackTarget(JavaType type, Set<Class<?>> above, Set<List<Object>> seen) {
    if (type instanceof ContainerType container) {
      return mayLackTarget(container.element(), above, seen);
    }
    if (type instanceof DataType data && seen.add(List.of(type, above))) {
      for (Constructor constructor : data.constructors()) {
        for (Field field : constructor.fields()) {
          if (field.isLink()
              ? lacksTarget(constructor, field, above)
              : mayLackTarget(field.type(), with(constructor, above), seen)) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
