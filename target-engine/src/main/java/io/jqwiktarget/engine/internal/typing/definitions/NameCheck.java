package io.jqwiktarget.engine.internal.typing.definitions;

import io.jqwiktarget.engine.internal.source.Wording;
import io.jqwiktarget.engine.internal.syntax.Definition;
import io.jqwiktarget.engine.internal.syntax.ExprSyntax;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.syntax.Phrase;
import io.jqwiktarget.engine.internal.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks names and numbers of arguments where there is no Java type to check against. */
public final class NameCheck {
  private final Definitions definitions;
  private final Collection<String> callable;
  private final @Nullable Collection<String> known;
  private final Set<String> bound = new HashSet<>();

  /**
   * Creates a check.
   *
   * @param callable the parameters, which may be predicates
   * @param known every variable, type and constant, or null where any name may yet be one, or a
   *     function
   */
  public NameCheck(
      Definitions definitions, Collection<String> callable, @Nullable Collection<String> known) {
    this.definitions = definitions;
    this.callable = callable;
    this.known = known;
  }

  static void checkAll(Definitions definitions) {
    for (Definition.TypeAlias alias : definitions.ownAliases()) {
      distinct(alias.typeParameters());
      new NameCheck(definitions, distinct(alias.parameters()), null).type(alias.body());
    }
    NameCheck plain = new NameCheck(definitions, Set.of(), null);
    for (MeasureDefinition routine : definitions.ownRoutines()) {
      for (Definition.Equation equation : routine.cases()) {
        plain.term(equation.body());
      }
    }
    for (Definition.MethodType signature : definitions.signatures()) {
      plain.phrases(signature.parameters());
      if (signature.result() != null) {
        plain.type(signature.result());
      }
    }
  }

  /** The names, of which none but {@code _} may repeat. */
  public static Set<String> distinct(List<Identifier> names) {
    Set<String> seen = new HashSet<>();
    for (Identifier name : names) {
      if (!name.isWildcard() && !seen.add(name.text())) {
        throw name.span().error("The name " + name + " is given twice. Rename one of the two.");
      }
    }
    return seen;
  }

  public void type(TypeSyntax type) {
    if (type instanceof TypeSyntax.Named named) {
      named(named);
    } else if (type instanceof TypeSyntax.Refined refined) {
      bound.add(refined.binder().text());
      type(refined.base());
      term(refined.predicate());
    } else if (type instanceof TypeSyntax.Choice choice) {
      for (TypeSyntax alternative : choice.alternatives()) {
        type(alternative);
      }
    } else if (type instanceof TypeSyntax.Array array) {
      type(array.element());
    } else if (type instanceof TypeSyntax.Arrow arrow) {
      phrases(arrow.inputs());
      type(arrow.result());
    }
  }

  private void named(TypeSyntax.Named named) {
    Identifier name = named.name();
    Definition.TypeAlias alias = definitions.alias(name);
    // Any other use may be that of a constructor or a class with the same name.
    boolean givesValue = false;
    boolean mayBeConstructor = false;
    for (Phrase argument : named.arguments()) {
      givesValue |= argument.type().value() == null;
      mayBeConstructor |= argument.term().value() == null;
    }
    if (givesValue && !mayBeConstructor && (alias != null || known != null)) {
      if (alias == null) {
        throw name.span()
            .error(
                name
                    + " is no alias, and only an alias takes values."
                    + Wording.suggestion(name.text(), definitions.aliasNames())
                    + " The fields of a constructor are types, such as {v: _ | v == 0}.");
      }
      Definitions.checkUse(named, alias);
    }
    if (alias == null) {
      require(name, "type");
    }
    for (TypeSyntax argument : named.typeArguments()) {
      type(argument);
    }
    phrases(named.arguments());
  }

  private void phrases(List<Phrase> phrases) {
    for (Phrase phrase : phrases) {
      Identifier name = phrase.label() != null ? phrase.label() : phrase.bareName();
      if (name != null) {
        bound.add(name.text());
      }
    }
    for (Phrase phrase : phrases) {
      TypeSyntax type = phrase.type().value();
      ExprSyntax term = phrase.term().value();
      if (type != null && (term == null || isRatherType(type))) {
        type(type);
      } else if (term != null && !(type instanceof TypeSyntax.Arrow)) {
        term(term);
      }
    }
  }

  private boolean isRatherType(TypeSyntax type) {
    if (!(type instanceof TypeSyntax.Named named)) {
      return type instanceof TypeSyntax.Any;
    }
    String name = named.name().text();
    return definitions.routine(named.name()) == null
        && !callable.contains(name)
        && (named.name().isCapitalized() || definitions.alias(named.name()) != null);
  }

  public void term(ExprSyntax term) {
    term(term, false);
  }

  private void term(ExprSyntax term, boolean mayConstruct) {
    boolean constructs = false;
    if (term instanceof ExprSyntax.Call call && !callable.contains(call.function().text())) {
      constructs =
          mayConstruct
              && call.function().isCapitalized()
              && !definitions.isFunction(call.function());
      // A data type or a method that is not in use may yet define it, even by a built-in's name.
      if (!constructs && (known != null || definitions.routine(call.function()) != null)) {
        definitions.checkCall(call);
      }
    } else if (term instanceof ExprSyntax.Lambda lambda) {
      bound.addAll(distinct(lambda.parameters()));
    } else if (term instanceof ExprSyntax.Name name && !definitions.isFunction(name.name())) {
      require(name.name(), "name");
    }
    for (ExprSyntax part : term.parts()) {
      term(part, constructs || term instanceof ExprSyntax.Comparison);
    }
  }

  private void require(Identifier name, String noun) {
    if (known != null && !known.contains(name.text()) && !bound.contains(name.text())) {
      List<String> candidates = new ArrayList<>(known);
      candidates.addAll(definitions.aliasNames());
      throw name.span()
          .error(
              "Unknown " + noun + " " + name + "." + Wording.suggestion(name.text(), candidates));
    }
  }
}
