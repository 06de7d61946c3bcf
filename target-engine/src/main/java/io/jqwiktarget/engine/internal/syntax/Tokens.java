package io.jqwiktarget.engine.internal.syntax;

import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.source.SpecLimits;
import io.jqwiktarget.engine.spec.SpecText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A position in the tokens of one text. */
final class Tokens {
  static final List<String> KEYWORDS = List.of("type", "measure", "predicate", "signature");

  private final List<Token> tokens;
  private final int[] closers;
  private int position;
  private int depth;

  /** Nested arguments are read once for each level, and this keeps the sum of that in bounds. */
  private int readsLeft = 5 * SpecLimits.TOKENS;

  Tokens(SpecText source) {
    tokens = Lexer.tokens(source);
    closers = new int[tokens.size()];
    int[] open = new int[tokens.size()];
    int count = 0;
    for (int i = 0; i < closers.length; i++) {
      Token token = tokens.get(i);
      closers[i] = closers.length - 1;
      if (token.is("(") || token.is("[") || token.is("{")) {
        open[count++] = i;
      } else if (count > 0 && (token.is(")") || token.is("]") || token.is("}"))) {
        closers[open[--count]] = i;
      }
    }
  }

  Token peek() {
    return tokens.get(position);
  }

  Token peek(int ahead) {
    return tokens.get(Math.min(position + ahead, tokens.size() - 1));
  }

  Token next() {
    Token token = peek();
    if (--readsLeft < 0) {
      throw token
          .span()
          .error(
              "These arguments are too long for how deeply they nest."
                  + " Move a part of them into an alias.");
    }
    position = Math.min(position + 1, tokens.size() - 1);
    return token;
  }

  boolean at(String word) {
    return peek().is(word);
  }

  boolean atEnd() {
    return peek().kind() == Token.Kind.END;
  }

  boolean accept(String word) {
    if (!at(word)) {
      return false;
    }
    next();
    return true;
  }

  void expect(String word, String purpose) {
    if (!accept(word)) {
      throw expected("`" + word + "` " + purpose);
    }
  }

  int position() {
    return position;
  }

  void moveTo(int index) {
    position = index;
  }

  /** From a token that was read to the last one read. */
  Span since(Token first) {
    return first.span().to(tokens.get(position - 1).span());
  }

  /** Keywords are not reserved, so one starts a definition only before another name. */
  boolean atDefinition() {
    return KEYWORDS.contains(peek().text())
        && peek(1).kind() == Token.Kind.NAME
        && !peek(1).is("instanceof")
        && (!KEYWORDS.contains(peek(1).text()) || peek(2).kind() != Token.Kind.NAME);
  }

  boolean atName() {
    return peek().kind() == Token.Kind.NAME && !at("null") && !atDefinition();
  }

  boolean atLabel() {
    return atName() && peek(1).is(":");
  }

  /** Whether an arrow follows the parenthesis that opens here. */
  boolean atParametersOfArrow() {
    return at("(") && peek(closers[position] + 1 - position).is("->");
  }

  Identifier name(String what) {
    if (!atName()) {
      throw expected(what);
    }
    Token token = next();
    return new Identifier(token.span(), token.text());
  }

  /** The last of the dotted names that start with one that was read. */
  Identifier dotted(Identifier first) {
    Identifier name = first;
    while (accept(".")) {
      name = name("a name").within(name);
    }
    return name;
  }

  /** The positions of the single bars from here up to the bracket that closes the one given. */
  List<Integer> barsWithin(int opener) {
    List<Integer> bars = new ArrayList<>();
    for (int i = position; i < closers[opener]; i++) {
      Token token = tokens.get(i);
      if (token.is("|")) {
        bars.add(i);
      } else if (token.is("(") || token.is("[") || token.is("{")) {
        i = closers[i];
      }
    }
    return bars;
  }

  /** Items with commas between them, and then the closer. The opener has been read. */
  <T> List<T> list(String closer, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    if (closer.equals(")") && accept(closer)) {
      return items;
    }
    do {
      if (items.size() == SpecLimits.ITEMS) {
        throw peek()
            .span()
            .error(
                "This list has more than the limit of " + SpecLimits.ITEMS + " items. Split it.");
      }
      items.add(item.get());
    } while (accept(","));
    if (!accept(closer)) {
      throw expected("`,` or `" + closer + "`");
    }
    return items;
  }

  /** Goes a level down, until {@link #leave}. */
  void enter() {
    if (++depth > SpecLimits.NESTING) {
      throw SpecLimits.tooDeep(peek().span());
    }
  }

  void leave() {
    depth--;
  }

  /** Reads on, and keeps a failure instead of throwing it. */
  <T> ParseResult<T> attempt(Supplier<T> reader) {
    int level = depth;
    try {
      return new ParseResult<>(reader.get(), null);
    } catch (SyntaxError e) {
      depth = level;
      return new ParseResult<>(null, e);
    }
  }

  SyntaxError expected(String what) {
    Token found = peek();
    Token after = peek(1);
    boolean definition = position > 0 && atDefinition();
    // What is missing before the next definition belongs at the end of this one.
    Span before = tokens.get(Math.max(0, position - 1)).span();
    Span place = definition ? new Span(before.source(), before.end(), before.end()) : found.span();
    return new SyntaxError(
        place,
        () -> {
          if (definition || found.kind() == Token.Kind.END) {
            return "Expected "
                + what
                + ", but the "
                + (definition ? "definition" : "text")
                + " ends.";
          }
          return "Expected "
              + what
              + ", but found "
              + found.span().quote()
              + "."
              + slip(found, after);
        });
  }

  /** Advice on what other languages spell otherwise. */
  private static String slip(Token found, Token after) {
    return switch (found.text()) {
      case "=" -> after.is("<") ? " For at most, write <=." : " To compare two values, write ==.";
      case "==" -> " A definition takes a single =, and a comparison a value on each side.";
      case "&", "and", "AND" -> " For and, write &&.";
      case "|", "or", "OR" -> " For or, write ||.";
      case "||" -> " A single | parts alternatives, and a type from its predicate.";
      case "->" -> " For an implication, write =>.";
      case "in" -> " To test membership, write member(x, s).";
      case "mod" -> " For a remainder, write %.";
      case "then", "else" -> " A conditional is written c ? a : b.";
      case "*" -> " There is no power operator.";
      default -> "";
    };
  }
}
