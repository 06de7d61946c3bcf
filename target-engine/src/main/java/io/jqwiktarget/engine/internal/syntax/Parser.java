package io.jqwiktarget.engine.internal.syntax;

import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.source.Wording;
import io.jqwiktarget.engine.spec.SpecText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Reads definitions, and the text of annotations. */
public final class Parser {
  private final Tokens tokens;
  private final ExprParser terms;
  private final TypeParser types;

  private Parser(SpecText source) {
    tokens = new Tokens(source);
    terms = new ExprParser(tokens);
    types = new TypeParser(tokens, terms);
  }

  /** The definitions of a text, in the order written. */
  public static List<Definition> definitions(SpecText source) {
    Parser parser = new Parser(source);
    return parser.tokens.attempt(parser::all).require();
  }

  /** A type or a bare predicate, perhaps after {@code name:}. */
  public static Phrase refinement(SpecText source) {
    Parser parser = new Parser(source);
    if (parser.tokens.atEnd()) {
      throw Span.of(source)
          .error("The text is empty. Write a type such as Nat, a predicate such as v > 0, or _.");
    }
    if (parser.tokens.atDefinition()) {
      throw parser
          .tokens
          .peek()
          .span()
          .error("Expected a type or a predicate, but this is a definition. Move it to @Specs.");
    }
    return parser.tokens.attempt(parser.types::annotation).require();
  }

  private List<Definition> all() {
    List<Definition> definitions = new ArrayList<>();
    while (!tokens.atEnd()) {
      if (!tokens.accept(";")) {
        definitions.add(definition(definitions.isEmpty()));
      }
    }
    return definitions;
  }

  private Definition definition(boolean opening) {
    Token first = tokens.peek();
    if (!Tokens.KEYWORDS.contains(first.text())) {
      throw notDefinition(first, opening);
    }
    tokens.next();
    Identifier name = tokens.name("a name for the " + first.text());
    return switch (first.text()) {
      case "type" -> alias(first, name);
      case "signature" -> signature(first, name);
      default -> equation(first, name);
    };
  }

  private SyntaxError notDefinition(Token found, boolean opening) {
    SyntaxError error =
        tokens.expected(
            (opening ? "a definition" : "the next definition")
                + " (type, measure, predicate or signature)");
    String hint = Wording.suggestion(found.text(), Tokens.KEYWORDS).strip();
    if (hint.isEmpty() && tokens.atName() && tokens.peek(1).is("(")) {
      hint = "Each case of a measure starts with the word measure.";
    } else if (opening && found.span().source().text().strip().endsWith(".spec")) {
      hint = "To read a file, write @Specs(resources = \"...\").";
    }
    return hint.isEmpty() ? error : error.withHint(hint);
  }

  private Definition alias(Token first, Identifier name) {
    List<Identifier> typeParameters =
        tokens.accept("<") ? tokens.list(">", () -> tokens.name("a type parameter")) : List.of();
    List<Identifier> parameters =
        tokens.accept("(") ? tokens.list(")", this::parameterName) : List.of();
    tokens.expect("=", "and the type that " + name + " stands for");
    TypeSyntax body = types.type();
    if (types.isOverrun()) {
      throw types.overrun();
    }
    return new Definition.TypeAlias(tokens.since(first), name, typeParameters, parameters, body);
  }

  private Identifier parameterName() {
    Identifier name = tokens.name("the name of a parameter");
    if (tokens.at(":") || tokens.atName()) {
      throw new SyntaxError(
          name.span().to(tokens.peek().span()),
          "Write the name alone. Its type comes from the argument, wherever this is used.");
    }
    return name;
  }

  private Definition equation(Token first, Identifier name) {
    boolean measure = first.is("measure");
    tokens.expect("(", "and the parameters of " + name);
    List<Pattern> patterns = tokens.list(")", this::pattern);
    for (Pattern pattern : patterns) {
      if (!measure && !(pattern instanceof Pattern.Name)) {
        throw new SyntaxError(
            pattern.span(), "A predicate's parameters are names. To match cases, write a measure.");
      }
    }
    if (tokens.at(":")) {
      throw new SyntaxError(tokens.peek().span(), "Leave out the result's type. It is inferred.");
    }
    tokens.expect("=", "and the value of " + name);
    ExprSyntax body = terms.term();
    return new Definition.Equation(tokens.since(first), measure, name, patterns, body);
  }

  private Pattern pattern() {
    Token first = tokens.peek();
    if (first.kind() == Token.Kind.LITERAL) {
      return new Pattern.Constant(new ExprSyntax.Literal(first.span(), tokens.next().value()));
    }
    if (first.is("-") && tokens.peek(1).value() instanceof BigDecimal number) {
      tokens.next();
      tokens.next();
      return new Pattern.Constant(new ExprSyntax.Literal(tokens.since(first), number.negate()));
    }
    if (tokens.accept("null")) {
      return new Pattern.Constant(new ExprSyntax.Null(first.span()));
    }
    if (!tokens.atName()) {
      throw tokens.expected("a pattern, such as x, _, Nil or Cons(h, t)");
    }
    Identifier name = parameterName();
    if (!tokens.at(".") && !tokens.at("(")) {
      return new Pattern.Name(name);
    }
    name = tokens.dotted(name);
    tokens.enter();
    List<Pattern> fields = tokens.accept("(") ? tokens.list(")", this::pattern) : List.of();
    tokens.leave();
    return new Pattern.Constructed(tokens.since(first), name, fields);
  }

  private Definition signature(Token first, Identifier head) {
    Identifier owner = null;
    Identifier name = head;
    while (tokens.accept(".")) {
      owner = name;
      name = tokens.name("the name of a method");
    }
    tokens.expect("(", "and the parameters of " + name);
    List<Phrase> parameters = tokens.list(")", types::parameter);
    TypeSyntax result = null;
    if ((tokens.accept(":") || tokens.accept("->")) && !tokens.accept("void")) {
      result = types.type();
    }
    return new Definition.MethodType(tokens.since(first), owner, name, parameters, result);
  }
}
