package io.jqwiktarget.engine.internal.syntax;

import io.jqwiktarget.engine.internal.source.Limits;
import io.jqwiktarget.engine.internal.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Reads expressions, with Java's precedence and then {@code =>}, {@code <=>} and {@code ?:}. */
final class TermParser {
  private static final int EQUIVALENCE = 1;
  private static final int IMPLICATION = 2;
  private static final int OR = 3;
  private static final int AND = 4;
  private static final int COMPARISON = 5;
  private static final int SUM = 6;
  private static final int PRODUCT = 7;

  private static final List<String> CASTS = List.of("byte", "short", "char", "int", "long");

  private final Tokens tokens;

  TermParser(Tokens tokens) {
    this.tokens = tokens;
  }

  /** A whole expression. */
  Term term() {
    Term term = nested();
    checkHeight(term, 1);
    return term;
  }

  /** A row of operators is read in a loop, but makes a tree that later stages recurse on. */
  private static void checkHeight(Term term, int level) {
    if (level > Limits.NESTING) {
      throw Limits.tooDeep(term.span());
    }
    for (Term part : term.parts()) {
      checkHeight(part, level + 1);
    }
  }

  private Term nested() {
    tokens.enter();
    Token first = tokens.peek();
    Term term = binary(EQUIVALENCE);
    if (tokens.accept("?")) {
      Term then = nested();
      tokens.expect(":", "and the other branch of the conditional");
      Term otherwise = nested();
      term = new Term.Conditional(tokens.since(first), term, then, otherwise);
    }
    tokens.leave();
    return term;
  }

  /** An expression, or a lambda. */
  Term argument() {
    Term term = lambdaOrNested();
    checkHeight(term, 1);
    return term;
  }

  private Term lambdaOrNested() {
    Token first = tokens.peek();
    List<Identifier> parameters;
    if (tokens.atName() && tokens.peek(1).is("->")) {
      parameters = List.of(tokens.name("a parameter"));
    } else if (tokens.atParametersOfArrow()) {
      tokens.next();
      parameters = tokens.list(")", () -> tokens.name("the name of a parameter"));
    } else {
      return nested();
    }
    tokens.expect("->", "after the parameters");
    Term body = nested();
    return new Term.Lambda(tokens.since(first), parameters, body);
  }

  private Term binary(int weakest) {
    Token first = tokens.peek();
    Term left = unary();
    for (int level = precedence(); level >= weakest; level = precedence()) {
      if (tokens.accept("instanceof")) {
        Identifier constructor = tokens.dotted(tokens.name("the name of a constructor"));
        left = new Term.InstanceOf(tokens.since(first), left, constructor);
      } else if (level == COMPARISON) {
        left = comparison(first, left);
      } else if (level == AND || level == OR) {
        left = junction(first, left, level);
      } else {
        String operator = tokens.next().text();
        tokens.enter();
        Term right = binary(level == IMPLICATION ? level : level + 1);
        tokens.leave();
        left = new Term.Binary(tokens.since(first), operator, left, right);
      }
    }
    return left;
  }

  private int precedence() {
    return switch (tokens.peek().text()) {
      case "<=>" -> EQUIVALENCE;
      case "=>" -> IMPLICATION;
      case "||" -> OR;
      case "&&" -> AND;
      case "==", "!=", "<", "<=", ">", ">=", "instanceof" -> COMPARISON;
      case "+", "-" -> SUM;
      case "*", "/", "%" -> PRODUCT;
      default -> 0;
    };
  }

  private Term comparison(Token first, Term left) {
    List<String> operators = new ArrayList<>();
    List<Term> operands = new ArrayList<>(List.of(left));
    List<Span> extents = new ArrayList<>(List.of(tokens.since(first)));
    while (precedence() == COMPARISON && !tokens.at("instanceof")) {
      Token operator = tokens.next();
      boolean joined = operator.span().end() == tokens.peek().span().start();
      operators.add(operator.is(">") && joined && tokens.accept("=") ? ">=" : operator.text());
      if (operator.is("==") && joined && tokens.at(">")) {
        throw new SyntaxError(operator.span(), "For an implication, write =>.");
      }
      if (joined && (tokens.at("<") || tokens.at(">"))) {
        throw new SyntaxError(
            tokens.peek().span(),
            "The comparisons are <, <=, >, >=, == and !=, and there are no shifts.");
      }
      if (operators.size() > Limits.NESTING) {
        throw Limits.tooDeep(operator.span());
      }
      Token start = tokens.peek();
      operands.add(binary(SUM));
      extents.add(tokens.since(start));
    }
    return new Term.Comparison(tokens.since(first), operators, operands, extents);
  }

  /** Both are associative, even in what they skip, so a long row can make a shallow tree. */
  private Term junction(Token first, Term left, int level) {
    String operator = tokens.peek().text();
    List<Term> operands = new ArrayList<>(List.of(left));
    List<Span> spans = new ArrayList<>(List.of(tokens.since(first)));
    while (tokens.accept(operator)) {
      Token start = tokens.peek();
      operands.add(binary(level + 1));
      spans.add(tokens.since(start));
    }
    return balance(operator, operands, spans, 0, operands.size());
  }

  private static Term balance(
      String operator, List<Term> terms, List<Span> spans, int from, int to) {
    if (to - from == 1) {
      return terms.get(from);
    }
    int middle = (from + to + 1) / 2;
    return new Term.Binary(
        spans.get(from).to(spans.get(to - 1)),
        operator,
        balance(operator, terms, spans, from, middle),
        balance(operator, terms, spans, middle, to));
  }

  private Term unary() {
    Token first = tokens.peek();
    if (tokens.accept("!") || tokens.accept("-") || tokens.accept("+")) {
      tokens.enter();
      Term operand = unary();
      tokens.leave();
      return new Term.Unary(tokens.since(first), first.text(), operand);
    }
    Term term = primary();
    while (true) {
      if (tokens.accept(".")) {
        if (tokens.at(".")) {
          throw new SyntaxError(tokens.peek().span(), "Write a range as a chain: 1 <= v <= 5.");
        }
        Identifier name = tokens.name("the name of a field");
        List<Term> arguments = tokens.accept("(") ? arguments() : List.of();
        term = new Term.Member(tokens.since(first), term, name, arguments);
      } else if (tokens.accept("[")) {
        Term index = nested();
        tokens.expect("]", "after the index");
        term = new Term.Index(tokens.since(first), term, index);
      } else {
        return term;
      }
    }
  }

  private Term primary() {
    Token first = tokens.peek();
    if (first.kind() == Token.Kind.LITERAL) {
      return new Term.Literal(first.span(), tokens.next().value());
    }
    if (tokens.accept("null")) {
      return new Term.Null(first.span());
    }
    if (tokens.accept("(")) {
      Term inner = nested();
      tokens.expect(")", "to close the parenthesis");
      if (inner instanceof Term.Name name && CASTS.contains(name.name().text())) {
        throw new SyntaxError(
            tokens.peek().span(),
            "Leave out the cast before this. Integers in a spec never overflow, and a character is a number.");
      }
      return inner;
    }
    Identifier name = tokens.name("a value");
    if (!tokens.accept("(")) {
      return new Term.Name(name);
    }
    List<Term> arguments = arguments();
    return new Term.Call(tokens.since(first), name, arguments);
  }

  private List<Term> arguments() {
    return tokens.list(")", this::lambdaOrNested);
  }
}
