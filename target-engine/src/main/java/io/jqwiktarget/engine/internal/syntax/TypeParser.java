package io.jqwiktarget.engine.internal.syntax;

import io.jqwiktarget.engine.internal.source.SpecLimits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads types, and the phrases that may be types. */
final class TypeParser {
  private static final int NO_BAR = -1;

  private final Tokens tokens;
  private final ExprParser terms;

  TypeParser(Tokens tokens, ExprParser terms) {
    this.tokens = tokens;
    this.terms = terms;
  }

  TypeSyntax type() {
    return type(NO_BAR);
  }

  /** A type that ends at the given bar, if not before. */
  private TypeSyntax type(int bar) {
    tokens.enter();
    Token first = tokens.peek();
    List<Phrase> inputs;
    if (tokens.atParametersOfArrow()) {
      tokens.next();
      inputs = tokens.list(")", this::parameter);
    } else {
      TypeSyntax choice = choice(bar);
      if (!tokens.at("->")) {
        tokens.leave();
        return choice;
      }
      inputs = List.of(Phrase.ofType(null, choice));
    }
    tokens.expect("->", "after the parameters");
    TypeSyntax result = type(bar);
    tokens.leave();
    return new TypeSyntax.Arrow(tokens.since(first), inputs, result);
  }

  /** A name, a type, or {@code name: type}. */
  Phrase parameter() {
    Identifier label = label();
    TypeSyntax type = type();
    if (isOverrun()) {
      throw overrun();
    }
    return Phrase.ofType(label, type);
  }

  private @Nullable Identifier label() {
    if (!tokens.atLabel()) {
      return null;
    }
    Identifier label = tokens.name("a name");
    tokens.next();
    return label;
  }

  private TypeSyntax choice(int bar) {
    // A bar may lead the first alternative, so that all line up.
    if (tokens.position() != bar) {
      tokens.accept("|");
    }
    Token first = tokens.peek();
    List<TypeSyntax> alternatives = new ArrayList<>();
    do {
      TypeSyntax alternative = array();
      if (alternative instanceof TypeSyntax.Choice inner) {
        alternatives.addAll(inner.alternatives());
      } else {
        alternatives.add(alternative);
      }
    } while (tokens.position() != bar && tokens.accept("|"));
    return alternatives.size() == 1
        ? alternatives.get(0)
        : new TypeSyntax.Choice(tokens.since(first), alternatives);
  }

  private TypeSyntax array() {
    Token first = tokens.peek();
    TypeSyntax type = atom();
    for (int dimensions = 1; tokens.accept("["); dimensions++) {
      tokens.expect("]", "to make an array type");
      if (dimensions > SpecLimits.SET_NESTING) {
        throw tokens
            .since(first)
            .error("This has more than the limit of " + SpecLimits.SET_NESTING + " dimensions.");
      }
      type = new TypeSyntax.Array(tokens.since(first), type);
    }
    return type;
  }

  private TypeSyntax atom() {
    Token first = tokens.peek();
    if (tokens.at("{")) {
      return refined();
    }
    if (tokens.accept("_") || tokens.accept("?")) {
      return new TypeSyntax.Any(first.span());
    }
    if (tokens.accept("null")) {
      return new TypeSyntax.Null(first.span());
    }
    if (tokens.accept("(")) {
      TypeSyntax inner = type();
      tokens.expect(")", "to close the parenthesis");
      return inner;
    }
    if (first.kind() == Token.Kind.LITERAL) {
      throw tokens
          .expected("a type")
          .withHint("The type of one value is written {v: _ | v == " + first.span().text() + "}.");
    }
    Identifier head = tokens.name("a type");
    Identifier name = tokens.dotted(head);
    List<TypeSyntax> typeArguments = tokens.accept("<") ? tokens.list(">", this::type) : List.of();
    boolean applied = tokens.accept("(");
    List<Phrase> arguments = applied ? tokens.list(")", this::argument) : List.of();
    return new TypeSyntax.Named(
        tokens.since(first), name == head ? null : head, name, typeArguments, applied, arguments);
  }

  private TypeSyntax refined() {
    int opener = tokens.position();
    Token first = tokens.next();
    String form = "as in {v: int | v > 0}";
    Identifier binder = tokens.name("a name for the value, " + form);
    TypeSyntax base = new TypeSyntax.Any(binder.span());
    if (!tokens.at("|")) {
      tokens.expect(":", "and a type, " + form);
      base = base(tokens.barsWithin(opener));
    }
    tokens.expect("|", "and a predicate, " + form);
    ExprSyntax predicate = terms.term();
    tokens.expect("}", "after the predicate");
    return new TypeSyntax.Refined(tokens.since(first), binder, base, predicate);
  }

  /** The last bar starts the predicate. */
  private TypeSyntax base(List<Integer> bars) {
    if (bars.size() < 2) {
      return type(bars.isEmpty() ? NO_BAR : bars.get(0));
    }
    int start = tokens.position();
    int last = bars.get(bars.size() - 1);
    ParseResult<TypeSyntax> whole = tokens.attempt(() -> type(last));
    TypeSyntax base = whole.value();
    if (base != null && tokens.position() == last) {
      return base;
    }
    SyntaxError error = base == null ? whole.error() : tokens.expected("`|`");
    // Perhaps the predicate starts at the first bar, and a later one is a slip.
    tokens.moveTo(bars.get(0) + 1);
    if (bars.get(0) > start && tokens.attempt(terms::term).value() != null && tokens.at("|")) {
      throw new SyntaxError(
          tokens.peek().span(), "A single | parts alternatives. For or in a predicate, write ||.");
    }
    throw error;
  }

  private Phrase argument() {
    return tokens.atLabel() ? parameter() : either(null, false);
  }

  /** The whole text of an annotation. */
  Phrase annotation() {
    return either(label(), true);
  }

  private Phrase either(@Nullable Identifier label, boolean whole) {
    Token first = tokens.peek();
    int start = tokens.position();
    ParseResult<TypeSyntax> type = tokens.attempt(() -> complete(type(), whole, true));
    int typeEnd = tokens.position();
    tokens.moveTo(start);
    ParseResult<ExprSyntax> term = tokens.attempt(() -> complete(terms.argument(), whole, false));
    if (type.value() == null && term.value() == null) {
      int lead = type.error().span().start() - term.error().span().start();
      boolean typeLike =
          first.is("{") || (!first.is("") && Character.isUpperCase(first.text().charAt(0)));
      throw lead > 0 || (lead == 0 && typeLike) ? type.error() : term.error();
    }
    if (type.value() != null) {
      if (term.value() != null && tokens.position() != typeEnd) {
        // Pair<A, B> starts as the comparison Pair < A does.
        term = Phrase.ofType(null, type.require()).term();
      }
      tokens.moveTo(typeEnd);
    }
    return new Phrase(tokens.since(first), label, type, term);
  }

  /** Whether the type that was read goes on as a condition would. */
  boolean isOverrun() {
    return List.of("&&", ">", "<=", "==", "!=").contains(tokens.peek().text());
  }

  /** The error for a type that goes on as an expression would. */
  SyntaxError overrun() {
    return tokens
        .expected("the end of the type")
        .withHint("A type with a predicate goes in braces, as in {v: int | v > 0}.");
  }

  private <T> T complete(T tree, boolean whole, boolean isType) {
    if (!whole && !tokens.at(",") && !tokens.at(")")) {
      throw isType && isOverrun() ? overrun() : tokens.expected("`,` or `)`");
    }
    if (whole && !tokens.atEnd() && !(tokens.at(";") && tokens.peek(1).kind() == Token.Kind.END)) {
      throw isType ? overrun() : tokens.expected("an operator");
    }
    return tree;
  }
}
