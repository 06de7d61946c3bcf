package io.jqwiktarget.engine.internal.syntax;

import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.source.SpecLimits;
import java.util.ArrayList;
import java.util.List;

/** Reads expressions, with Java's precedence and then {@code =>}, {@code <=>} and {@code ?:}. */
final class ExprParser {
  private static final int EQUIVALENCE = 1;
  private static final int IMPLICATION = 2;
  private static final int OR = 3;
  private static final int AND = 4;
  private static final int COMPARISON = 5;
  private static final int SUM = 6;
  private static final int PRODUCT = 7;

  private static final List<String> CASTS = List.of("byte", "short", "char", "int", "long");

  private final Tokens tokens;

  ExprParser(Tokens tokens) {
    this.tokens = tokens;
  }

  /** A whole expression. */
  ExprSyntax term() {
    ExprSyntax term = nested();
    checkHeight(term, 1);
    return term;
  }

  /** A row of operators is read in a loop, but makes a tree that later stages recurse on. */
  private static void checkHeight(ExprSyntax term, int level) {
    if (level > SpecLimits.NESTING) {
      throw SpecLimits.tooDeep(term.span());
    }
    for (ExprSyntax part : term.parts()) {
      checkHeight(part, level + 1);
    }
  }

  private ExprSyntax nested() {
    tokens.enter();
    Token first = tokens.peek();
    ExprSyntax term = binary(EQUIVALENCE);
    if (tokens.accept("?")) {
      ExprSyntax then = nested();
      tokens.expect(":", "and the other branch of the conditional");
      ExprSyntax otherwise = nested();
      term = new ExprSyntax.Conditional(tokens.since(first), term, then, otherwise);
    }
    tokens.leave();
    return term;
  }

  /** An expression, or a lambda. */
  ExprSyntax argument() {
    ExprSyntax term = lambdaOrNested();
    checkHeight(term, 1);
    return term;
  }

  private ExprSyntax lambdaOrNested() {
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
    ExprSyntax body = nested();
    return new ExprSyntax.Lambda(tokens.since(first), parameters, body);
  }

  private ExprSyntax binary(int weakest) {
    Token first = tokens.peek();
    ExprSyntax left = unary();
    for (int level = precedence(); level >= weakest; level = precedence()) {
      if (tokens.accept("instanceof")) {
        Identifier constructor = tokens.dotted(tokens.name("the name of a constructor"));
        left = new ExprSyntax.InstanceOf(tokens.since(first), left, constructor);
      } else if (level == COMPARISON) {
        left = comparison(first, left);
      } else if (level == AND || level == OR) {
        left = junction(first, left, level);
      } else {
        String operator = tokens.next().text();
        tokens.enter();
        ExprSyntax right = binary(level == IMPLICATION ? level : level + 1);
        tokens.leave();
        left = new ExprSyntax.Binary(tokens.since(first), operator, left, right);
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

  private ExprSyntax comparison(Token first, ExprSyntax left) {
    List<String> operators = new ArrayList<>();
    List<ExprSyntax> operands = new ArrayList<>(List.of(left));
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
      if (operators.size() > SpecLimits.NESTING) {
        throw SpecLimits.tooDeep(operator.span());
      }
      Token start = tokens.peek();
      operands.add(binary(SUM));
      extents.add(tokens.since(start));
    }
    return new ExprSyntax.Comparison(tokens.since(first), operators, operands, extents);
  }

  /** Both are associative, even in what they skip, so a long row can make a shallow tree. */
  private ExprSyntax junction(Token first, ExprSyntax left, int level) {
    String operator = tokens.peek().text();
    List<ExprSyntax> operands = new ArrayList<>(List.of(left));
    List<Span> spans = new ArrayList<>(List.of(tokens.since(first)));
    while (tokens.accept(operator)) {
      Token start = tokens.peek();
      operands.add(binary(level + 1));
      spans.add(tokens.since(start));
    }
    return balance(operator, operands, spans, 0, operands.size());
  }

  private static ExprSyntax balance(
      String operator, List<ExprSyntax> terms, List<Span> spans, int from, int to) {
    if (to - from == 1) {
      return terms.get(from);
    }
    int middle = (from + to + 1) / 2;
    return new ExprSyntax.Binary(
        spans.get(from).to(spans.get(to - 1)),
        operator,
        balance(operator, terms, spans, from, middle),
        balance(operator, terms, spans, middle, to));
  }

  private ExprSyntax unary() {
    Token first = tokens.peek();
    if (tokens.accept("!") || tokens.accept("-") || tokens.accept("+")) {
      tokens.enter();
      ExprSyntax operand = unary();
      tokens.leave();
      return new ExprSyntax.Unary(tokens.since(first), first.text(), operand);
    }
    ExprSyntax term = primary();
    while (true) {
      if (tokens.accept(".")) {
        if (tokens.at(".")) {
          throw new SyntaxError(tokens.peek().span(), "Write a range as a chain: 1 <= v <= 5.");
        }
        Identifier name = tokens.name("the name of a field");
        List<ExprSyntax> arguments = tokens.accept("(") ? arguments() : List.of();
        term = new ExprSyntax.Member(tokens.since(first), term, name, arguments);
      } else if (tokens.accept("[")) {
        ExprSyntax index = nested();
        tokens.expect("]", "after the index");
        term = new ExprSyntax.Index(tokens.since(first), term, index);
      } else {
        return term;
      }
    }
  }

  private ExprSyntax primary() {
    Token first = tokens.peek();
    if (first.kind() == Token.Kind.LITERAL) {
      return new ExprSyntax.Literal(first.span(), tokens.next().value());
    }
    if (tokens.accept("null")) {
      return new ExprSyntax.Null(first.span());
    }
    if (tokens.accept("(")) {
      ExprSyntax inner = nested();
      tokens.expect(")", "to close the parenthesis");
      if (inner instanceof ExprSyntax.Name name && CASTS.contains(name.name().text())) {
        throw new SyntaxError(
            tokens.peek().span(),
            "Leave out the cast before this. Integers in a spec never overflow, and a character is a number.");
      }
      return inner;
    }
    Identifier name = tokens.name("a value");
    if (!tokens.accept("(")) {
      return new ExprSyntax.Name(name);
    }
    List<ExprSyntax> arguments = arguments();
    return new ExprSyntax.Call(tokens.since(first), name, arguments);
  }

  private List<ExprSyntax> arguments() {
    return tokens.list(")", this::lambdaOrNested);
  }
}
