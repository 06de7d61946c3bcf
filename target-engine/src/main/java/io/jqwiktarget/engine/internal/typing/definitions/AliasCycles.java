package io.jqwiktarget.engine.internal.typing.definitions;

import io.jqwiktarget.engine.internal.source.SpecLimits;
import io.jqwiktarget.engine.internal.syntax.Definition;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds aliases that come back to themselves without passing a constructor or a container. */
final class AliasCycles {
  /** The type parameters that stand for an alias's whole value, and how deep its aliases go. */
  private record Head(Set<String> exposed, int height) {}

  private final Definitions definitions;
  private final Map<String, Head> heads = new HashMap<>();
  private final List<String> path = new ArrayList<>();

  AliasCycles(Definitions definitions) {
    this.definitions = definitions;
  }

  void check() {
    for (Definition.TypeAlias alias : definitions.ownAliases()) {
      head(alias, alias.name(), 0);
    }
  }

  private Head head(Definition.TypeAlias alias, Identifier use, int level) {
    String name = alias.name().text();
    int start = path.indexOf(name);
    if (start >= 0) {
      throw use.span().error(describe(path.subList(start, path.size())));
    }
    Head head = heads.get(name);
    if (head == null) {
      path.add(name);
      Set<String> exposed = new HashSet<>();
      // In `type Tree = {v: Tree | ...}` the second Tree may be the Java type.
      boolean bare = alias.body() instanceof TypeSyntax.Named named && named.isBare();
      head = new Head(exposed, visit(alias.body(), alias, exposed, !bare, level) - level);
      path.remove(path.size() - 1);
      heads.put(name, head);
    }
    return head;
  }

  /** Gives the deepest level reached. */
  private int visit(
      TypeSyntax type, Definition.TypeAlias owner, Set<String> exposed, boolean direct, int level) {
    if (level > SpecLimits.EXPANSION) {
      throw SpecLimits.expandsTooDeep(type.span());
    }
    if (type instanceof TypeSyntax.Refined refined) {
      return visit(refined.base(), owner, exposed, direct, level + 1);
    }
    if (type instanceof TypeSyntax.Choice choice) {
      // Among several alternatives, a name is a constructor before it is an alias.
      List<TypeSyntax> others = choice.withoutNull();
      return others.size() == 1 ? visit(others.get(0), owner, exposed, direct, level + 1) : level;
    }
    if (!(type instanceof TypeSyntax.Named named)) {
      return level;
    }
    String name = named.name().text();
    for (Identifier parameter : owner.typeParameters()) {
      if (named.isBare() && parameter.text().equals(name)) {
        exposed.add(name);
        return level;
      }
    }
    Definition.TypeAlias alias = definitions.alias(named.name());
    if (alias == null
        || alias.isOfPrelude()
        || (alias == owner && direct)
        || !named.canUse(alias)) {
      return level;
    }
    Head head = head(alias, named.name(), level + 1);
    int deepest = level + 1 + head.height();
    if (deepest > SpecLimits.EXPANSION) {
      throw SpecLimits.expandsTooDeep(type.span());
    }
    int below = deepest;
    for (int i = 0;
        i < Math.min(named.typeArguments().size(), alias.typeParameters().size());
        i++) {
      if (head.exposed().contains(alias.typeParameters().get(i).text())) {
        deepest =
            Math.max(deepest, visit(named.typeArguments().get(i), owner, exposed, false, below));
      }
    }
    return deepest;
  }

  private static String describe(List<String> cycle) {
    List<String> shown = cycle.size() > 10 ? cycle.subList(0, 10) : cycle;
    return Definitions.cycle(
        String.join(" -> ", shown) + (shown == cycle ? " -> " : " -> ... -> ") + cycle.get(0));
  }
}
