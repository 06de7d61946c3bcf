package io.jqwiktarget.engine.internal.typing.context;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.typing.javatypes.Place;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names in force at one place. It is immutable. */
public final class NameScope {
  /** Starts a name that no spec can write, and no error shows. */
  public static final String HIDDEN = "#";

  /** What a name stands for. */
  public sealed interface Meaning {}

  /** A variable. Resolving it tells its owner that it is used. */
  public non-sealed interface Value extends Meaning {
    Variable resolve(Identifier use);
  }

  /** A parameter that was given a string literal, which may yet be read as a date. */
  public record Text(String value) implements Meaning {}

  public record TypeParameter(AliasParameter<Place> slot) implements Meaning {}

  public record PredicateParameter(AliasParameter<List<Sort>> slot) implements Meaning {}

  /** Which of two meanings of a name wins. Within a rank, the inner one does. */
  public enum Rank {
    WRITTEN,
    /** A field that is not before this one, which hides nothing that is written further out. */
    LATER_FIELD,
    JAVA_FIELD
  }

  private record Bound(Variable variable) implements Value {
    @Override
    public Variable resolve(Identifier use) {
      return variable;
    }
  }

  private record Entry(String name, Meaning meaning, Rank rank, @Nullable Entry outer) {}

  private record Fact(Expr subject, Constructor constructor, @Nullable Fact outer) {}

  private final @Nullable Entry entries;
  private final @Nullable Fact facts;

  private final boolean namesMissing;

  private NameScope(@Nullable Entry entries, @Nullable Fact facts, boolean missing) {
    this.entries = entries;
    this.facts = facts;

    this.namesMissing = missing;
  }

  /** That at the start of a definition. */
  public static NameScope ofDefinition() {
    return new NameScope(null, null, false);
  }

  /** That before a method's parameters, of which some may have no name. */
  public static NameScope ofMethod(boolean namesMissing) {
    return new NameScope(null, null, namesMissing);
  }

  public NameScope with(String name, Variable variable) {
    return with(name, variable, Rank.WRITTEN);
  }

  public NameScope with(String name, Variable variable, Rank rank) {
    return add(name, new Bound(variable), rank);
  }

  public NameScope with(String name, Meaning meaning) {
    return add(name, meaning, Rank.WRITTEN);
  }

  private NameScope add(String name, Meaning meaning, Rank rank) {
    return name.equals("_")
        ? this
        : new NameScope(new Entry(name, meaning, rank, entries), facts, namesMissing);
  }

  /** Where a constructor is known to have made a variable or a field of one. */
  public NameScope knowing(Expr subject, Constructor constructor) {
    return new NameScope(entries, new Fact(subject, constructor, facts), namesMissing);
  }

  public @Nullable Constructor constructorOf(Expr subject) {
    for (Fact fact = facts; fact != null; fact = fact.outer()) {
      if (isSamePlace(fact.subject(), subject)) {
        return fact.constructor();
      }
    }
    return null;
  }

  private static boolean isSamePlace(Expr one, Expr other) {
    if (one instanceof Expr.Select a && other instanceof Expr.Select b) {
      return a.positions().equals(b.positions()) && isSamePlace(a.subject(), b.subject());
    }
    return one instanceof Expr.Read a
        && other instanceof Expr.Read b
        && a.variable() == b.variable();
  }

  /** The meaning of a name in an expression. */
  public @Nullable Meaning find(String name) {
    Entry best = null;
    for (Entry entry = entries; entry != null; entry = entry.outer()) {
      if (entry.name().equals(name)
          && !(entry.meaning() instanceof TypeParameter)
          && (best == null || entry.rank().compareTo(best.rank()) < 0)) {
        best = entry;
      }
    }
    return best == null ? null : best.meaning();
  }

  public boolean has(String name) {
    return find(name) != null;
  }

  public @Nullable AliasParameter<Place> typeParameter(String name) {
    for (Entry entry = entries; entry != null; entry = entry.outer()) {
      if (entry.name().equals(name) && entry.meaning() instanceof TypeParameter parameter) {
        return parameter.slot();
      }
    }
    return null;
  }

  /** The names that have a kind of meaning, the outermost first. */
  public Set<String> names(Class<? extends Meaning> kind) {
    Deque<String> names = new ArrayDeque<>();
    for (Entry entry = entries; entry != null; entry = entry.outer()) {
      if (kind.isInstance(entry.meaning()) && !entry.name().startsWith(HIDDEN)) {
        names.push(entry.name());
      }
    }
    return new LinkedHashSet<>(names);
  }

  /** The Java type of a variable that is already bound, unless it is an integer or a boolean. */
  public @Nullable JavaType typeOf(String name) {
    return find(name) instanceof Bound bound ? Sorts.javaType(bound.variable().sort()) : null;
  }

  /** The Java types of the variables that are already bound. */
  public List<JavaType> types() {
    List<JavaType> types = new ArrayList<>();
    for (Entry entry = entries; entry != null; entry = entry.outer()) {
      if (entry.meaning() instanceof Bound bound && bound.variable().sort() instanceof Sort.Of of) {
        types.add(of.type());
      }
    }
    return types;
  }

  /** What to add to an error about an unknown name. */
  public String adviceOnNames(Identifier name) {
    return namesMissing
        ? " If it is a parameter, its Java name was not compiled in. Compile with `javac"
            + " -parameters` (in Maven, set maven.compiler.parameters to true), or name it in its"
            + " refinement, as in @Refined(\""
            + name.text()
            + ": Nat\")."
        : "";
  }
}
