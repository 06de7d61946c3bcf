package io.jqwiktarget.engine.internal.typing.refinements;

import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.typing.context.NameScope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of a method's parameters or a record's components. A written one hides a Java one. */
public final class SiblingNames {
  private record Sibling(
      @Nullable String javaName, List<Identifier> labels, NameScope.Value value) {}

  private final List<Sibling> siblings = new ArrayList<>();
  private final Map<String, Identifier> firstLabels = new HashMap<>();
  private final Map<String, Integer> owners = new HashMap<>();
  private final Set<String> shared = new HashSet<>();

  public void add(@Nullable String javaName, List<Identifier> labels, NameScope.Value value) {
    int index = siblings.size();
    siblings.add(new Sibling(javaName, labels, value));
    for (Identifier label : labels) {
      Identifier first = firstLabels.putIfAbsent(label.text(), label);
      Integer owner = owners.putIfAbsent(label.text(), index);
      if (first == null || label.isWildcard() || Objects.equals(owner, index)) {
        continue;
      }
      // One annotation that is used twice brings its name twice, which matters only if it is read.
      boolean reused =
          first.span().start() == label.span().start()
              && first.span().source().text().equals(label.span().source().text());
      if (!reused && !label.text().equals("v")) {
        throw label
            .span()
            .error(
                "The name "
                    + label
                    + " is already given in "
                    + first.span().position()
                    + ". Rename one of the two.");
      }
      shared.add(label.text());
    }
  }

  public NameScope within(NameScope outer) {
    NameScope scope = outer;
    for (Sibling sibling : siblings) {
      if (sibling.javaName() != null) {
        scope = scope.with(sibling.javaName(), sibling.value());
      }
    }
    for (Sibling sibling : siblings) {
      for (Identifier label : sibling.labels()) {
        NameScope.Value value =
            shared.contains(label.text()) ? SiblingNames::ambiguous : sibling.value();
        scope = scope.with(label.text(), value);
      }
    }
    return scope;
  }

  /** The names by which one of them knows itself. */
  public List<String> namesOf(int index) {
    Sibling sibling = siblings.get(index);
    List<String> names = new ArrayList<>();
    for (Identifier label : sibling.labels()) {
      names.add(label.text());
    }
    if (sibling.javaName() != null && !owners.containsKey(sibling.javaName())) {
      names.add(sibling.javaName());
    }
    return names;
  }

  private static Variable ambiguous(Identifier use) {
    throw use.span()
        .error("More than one value is named " + use + ". Give each a name of its own.");
  }
}
