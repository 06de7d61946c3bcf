package io.jqwiktarget.engine.internal.link;

import io.jqwiktarget.engine.internal.link.PartPosition.FieldRead;
import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.DeclaredPlace;
import io.jqwiktarget.engine.internal.model.Field;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.typed.Binding;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.spec.SpecText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the refinements of the parameters. It notes the back pointers that they ask for,
 * and rewrites them for the search. A measure or an alias is copied for each position that it is
 * used at, since what a link equation means depends on that.
 */
final class LinkPass {
  /** What earlier passes found out, and later ones go by. Each set only grows. */
  static final class Findings {
    /** The classes that links are, or may be, declared as. */
    final Set<Class<?>> targets = new HashSet<>();

    /** The measures and aliases that speak of a link, themselves or through others. */
    final Set<Object> affected = new HashSet<>();

    /** The parameters that a copy reads, though they might have served its link equations alone. */
    final Set<Variable> needed = new HashSet<>();

    /** The links that the spec says are null somewhere, though there is an object to point at. */
    final Set<DeclaredPlace> nullable = new HashSet<>();

    /** The fields that are read from the object that a link points at. */
    final Set<DeclaredPlace> readBack = new HashSet<>();

    int size() {
      return targets.size() + affected.size() + needed.size() + nullable.size() + readBack.size();
    }
  }

  /** A measure or an alias at some positions, with the scope of its body. */
  record Copy<T>(T definition, LinkScope scope, List<Integer> kept) {}

  final Findings findings;
  final BackPointers backPointers = new BackPointers();
  final LinkExpressions expressions = new LinkExpressions(this);
  final LinkRefinements refinements = new LinkRefinements(this);

  /** One for each parameter. */
  final List<Refinement> rewritten = new ArrayList<>();

  /** A last pass copies only the definitions that are affected, and as seldom as it can. */
  private final boolean isLast;

  private final Map<List<Object>, Copy<?>> copies = new HashMap<>();
  private final Deque<Runnable> unfinished = new ArrayDeque<>();

  /** The definition whose body is at hand. */
  private @Nullable Object within;

  LinkPass(Findings findings, boolean isLast, List<Binding> parameters) {
    this.findings = findings;
    this.isLast = isLast;
    Map<Variable, Located> variables = new HashMap<>();
    for (Binding parameter : parameters) {
      Variable variable = parameter.variable();
      if (parameter.role() == Binding.Role.GENERATED) {
        Span span = Span.of(new SpecText(parameter.name(), parameter.name()));
        variables.put(
            variable,
            Located.at(
                new Expr.Read(span, variable.sort(), variable), PartPosition.root(variable)));
      }
    }
    for (Binding parameter : parameters) {
      PartPosition root = PartPosition.root(parameter.variable());
      rewritten.add(refinements.rewrite(parameter.refinement(), root, new LinkScope(variables, 1)));
    }
    while (!unfinished.isEmpty()) {
      unfinished.remove().run();
    }
  }

  /** Notes that the definition at hand speaks of a link. */
  void affect() {
    if (within != null) {
      findings.affected.add(within);
    }
  }

  /** Whether a use must go to a copy. */
  boolean needsCopy(Object definition, List<Located> arguments) {
    if (arguments.stream().anyMatch(Located::isLink)) {
      findings.affected.add(definition);
    }
    if (findings.affected.contains(definition)) {
      affect();
      return true;
    }
    return !isLast;
  }

  /**
   * The copy of a definition for some arguments, of which the first is its subject. It drops those
   * that are null or hold the subject, unless it needs more of them than their identity.
   *
   * @param parameters one for each argument
   * @param declare makes the copy from the parameters that it keeps
   * @param define gives it its body, and tells which variables that reads
   */
  @SuppressWarnings("unchecked") // The key starts with the original, which is a T.
  <T> Copy<T> copy(
      T original,
      List<Variable> parameters,
      List<Located> arguments,
      int sign,
      Function<List<Variable>, T> declare,
      Function<Copy<T>, Set<Variable>> define) {
    Map<Object, Object> ids = new HashMap<>();
    for (Located argument : arguments) {
      if (argument.position() != null) {
        ids.putIfAbsent(argument.position().id(), ids.size());
      }
    }
    List<Object> key = new ArrayList<>(List.of(original, isLast ? 0 : sign));
    List<Located> inside = new ArrayList<>();
    List<Integer> kept = new ArrayList<>();
    for (Located argument : arguments) {
      PartPosition position =
          argument.position() == null ? null : seenInside(argument.position().renamed(ids));
      Variable parameter = parameters.get(inside.size());
      if (inside.isEmpty()
          || findings.needed.contains(parameter)
          || !isDispensable(argument, arguments.get(0))) {
        kept.add(inside.size());
      }
      key.add(position != null ? position : argument.isNull());
      inside.add(new Located(argument.expr(), position, argument.isNull()).boundTo(parameter));
    }
    key.add(kept);
    Copy<T> known = (Copy<T>) copies.get(key);
    if (known != null) {
      return known;
    }
    Map<Variable, Located> variables = new HashMap<>();
    for (int i = 0; i < inside.size(); i++) {
      variables.put(parameters.get(i), inside.get(i));
    }
    T declared = declare.apply(kept.stream().map(i -> inside.get(i).variable()).toList());
    Copy<T> copy = new Copy<>(declared, new LinkScope(variables, sign), kept);
    copies.put(key, copy);
    unfinished.add(
        () -> {
          within = original;
          Set<Variable> read = define.apply(copy);
          for (int i = 0; i < parameters.size(); i++) {
            if (isLast && !kept.contains(i) && read.contains(parameters.get(i))) {
              findings.needed.add(parameters.get(i));
            }
          }
        });
    return copy;
  }

  private PartPosition seenInside(PartPosition position) {
    return isLast
        ? position.coarse(!Collections.disjoint(position.field().places(), findings.readBack))
        : position;
  }

  /** Such an argument is defined wherever the subject is. */
  private static boolean isDispensable(Located argument, Located subject) {
    return argument.isNull()
        || (argument.position() != null
            && subject.position() != null
            && subject.position().isWithin(argument.position().id()));
  }

  /**
   * A field of some constructors. Null unless it can hold an object, and its owner is a part of a
   * generated value.
   *
   * @param fields by constructor
   */
  @Nullable PartPosition field(@Nullable PartPosition owner, Map<Constructor, Field> fields) {
    if (owner == null || fields.isEmpty()) {
      return null;
    }
    Field first = fields.values().iterator().next();
    Set<DeclaredPlace> places = new HashSet<>();
    Set<Set<Class<?>>> kinds = new HashSet<>();
    boolean isAlike = true;
    for (Map.Entry<Constructor, Field> each : fields.entrySet()) {
      Class<?> raw = each.getKey().owner();
      if (raw == Optional.class || raw == Map.Entry.class) {
        return owner.element(first.name());
      }
      places.add(DeclaredPlace.ofField(raw, each.getValue().name()));
      kinds.add(
          findings.targets.stream()
              .filter(target -> target.isAssignableFrom(raw))
              .collect(Collectors.toSet()));
      isAlike &= each.getValue().type() == first.type() && each.getValue().link() == first.link();
    }
    if (first.type() instanceof ScalarType) {
      return null;
    }
    if (first.isLink()) {
      findings.targets.add(first.type().raw());
    }
    Set<Class<?>> common = new HashSet<>(findings.targets);
    kinds.forEach(common::retainAll);
    boolean isObject = isAlike && first.type() instanceof DataType;
    FieldRead read =
        isObject ? new FieldRead(places, first.type().raw(), first.link()) : FieldRead.NONE;
    return owner.field(first.name(), read, common, kinds.size() > 1);
  }
}
