package io.jqwiktarget.engine.internal.typed;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** All that stands within a type or an expression, for questions that need no evaluation. */
public final class Contents {
  private final Set<Variable> variables = new LinkedHashSet<>();
  private final List<Expr> expressions = new ArrayList<>();
  private final List<Refinement> types = new ArrayList<>();
  private final Set<Alias> aliases = new LinkedHashSet<>();
  private final Set<Measure> measures = new LinkedHashSet<>();

  private Contents() {}

  public static Contents of(Refinement type) {
    Contents contents = new Contents();
    contents.add(type);
    return contents;
  }

  public static Contents of(Expr expr) {
    Contents contents = new Contents();
    contents.add(expr);
    return contents;
  }

  /** Adds the bodies of the aliases and measures that it uses, however indirectly. */
  public Contents withDefinitions() {
    Set<Object> entered = new HashSet<>();
    while (entered.size() < aliases.size() + measures.size()) {
      for (Alias alias : List.copyOf(aliases)) {
        if (entered.add(alias)) {
          add(alias.body());
        }
      }
      for (Measure measure : List.copyOf(measures)) {
        if (entered.add(measure)) {
          add(measure.body());
        }
      }
    }
    return this;
  }

  /** The variables that it reads, those that it binds included. */
  public Set<Variable> variables() {
    return variables;
  }

  public Set<Alias> aliases() {
    return aliases;
  }

  /** Every expression at any level, each before its parts. */
  public List<Expr> expressions() {
    return expressions;
  }

  /** Every type at any level, each before its parts. */
  public List<Refinement> types() {
    return types;
  }

  /** The first operation that passes a test, if any does. */
  public Expr.@Nullable Compute find(Predicate<Operation> test) {
    for (Expr expr : expressions) {
      if (expr instanceof Expr.Compute compute && test.test(compute.operation())) {
        return compute;
      }
    }
    return null;
  }

  private void add(Expr expr) {
    expressions.add(expr);
    if (expr instanceof Expr.Read read) {
      variables.add(read.variable());
    } else if (expr instanceof Expr.Invoke invoke) {
      variables.add(invoke.predicate());
    } else if (expr instanceof Expr.Call call) {
      measures.add(call.measure());
    }
    for (Expr part : expr.parts()) {
      add(part);
    }
  }

  private void add(Refinement type) {
    types.add(type);
    for (Refinement inner : type.accept(InnerTypes.INSTANCE, this)) {
      add(inner);
    }
  }

  /** Gives the types directly within a type or an argument, and notes all else that it has. */
  private enum InnerTypes
      implements
          Refinement.Visitor<Contents, List<Refinement>>,
          Argument.Visitor<Contents, List<Refinement>> {
    INSTANCE;

    @Override
    public List<Refinement> all(Refinement.All type, Contents found) {
      return type.parts();
    }

    @Override
    public List<Refinement> nonNull(Refinement.NonNull type, Contents found) {
      return List.of();
    }

    @Override
    public List<Refinement> orNull(Refinement.OrNull type, Contents found) {
      return List.of(type.type());
    }

    @Override
    public List<Refinement> where(Refinement.Where type, Contents found) {
      found.add(type.predicate());
      return List.of(type.base());
    }

    @Override
    public List<Refinement> elements(Refinement.Elements type, Contents found) {
      return List.of(type.element());
    }

    @Override
    public List<Refinement> cases(Refinement.Cases type, Contents found) {
      List<Refinement> fields = new ArrayList<>();
      for (Refinement.Case one : type.cases()) {
        fields.addAll(one.fields().types());
      }
      return fields;
    }

    @Override
    public List<Refinement> listCases(Refinement.ListCases type, Contents found) {
      return type.cons() == null ? List.of() : type.cons().types();
    }

    @Override
    public List<Refinement> use(Refinement.Use type, Contents found) {
      found.aliases.add(type.alias());
      List<Refinement> types = new ArrayList<>();
      for (Argument argument : type.arguments()) {
        types.addAll(argument.accept(this, found));
      }
      return types;
    }

    @Override
    public List<Refinement> parameter(Refinement.Parameter type, Contents found) {
      found.variables.add(type.variable());
      return List.of();
    }

    @Override
    public List<Refinement> arrow(Refinement.Arrow type, Contents found) {
      List<Refinement> types = new ArrayList<>(type.inputs().types());
      types.add(type.result());
      return types;
    }

    @Override
    public List<Refinement> value(Argument.Value argument, Contents found) {
      found.add(argument.value());
      return List.of();
    }

    @Override
    public List<Refinement> type(Argument.Type argument, Contents found) {
      return List.of(argument.type());
    }

    @Override
    public List<Refinement> predicate(Argument.Predicate argument, Contents found) {
      found.add(argument.body());
      return List.of();
    }

    @Override
    public List<Refinement> forward(Argument.Forward argument, Contents found) {
      found.variables.add(argument.source());
      return List.of();
    }
  }
}
