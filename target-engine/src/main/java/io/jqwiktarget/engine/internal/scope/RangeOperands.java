package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Sort;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The numbers that the operands of one operation may have. A collection's are its members. */
public final class RangeOperands {
  private final ExpressionRanges expressions;
  private final List<Expr> operands;
  private final RangeBindings bindings;

  RangeFacts facts;

  RangeOperands(ExpressionRanges expressions, Expr expr, RangeBindings bindings, RangeFacts facts) {
    this.expressions = expressions;
    this.operands = expr.parts();
    this.bindings = bindings;
    this.facts = facts;
  }

  public int count() {
    return operands.size();
  }

  public Ranges get(int operand) {
    return expressions.range(operands.get(operand), bindings, facts);
  }

  /** Says that an operand has its numbers among some. */
  public void limit(int operand, Ranges allowed) {
    facts = expressions.limit(operands.get(operand), bindings, allowed, facts);
  }

  public Ranges length(int operand) {
    if (literal(operand) instanceof String text) {
      return Ranges.of(text.length());
    }
    List<RangePlace> places = places(operand);
    return places.isEmpty()
        ? Ranges.NATURAL
        : Ranges.union(places.stream().map(place -> facts.number(place.length())).toList());
  }

  public void limitLength(int operand, Ranges allowed) {
    facts =
        ExpressionRanges.limitAll(
            places(operand).stream().map(RangePlace::length).toList(), allowed, facts);
  }

  /** Says that some numbers within the operands' limits may yet be ruled out. */
  public void markInexact() {
    operands.forEach(operand -> expressions.markInexact(operand, bindings));
  }

  Sort sort(int operand) {
    return operands.get(operand).sort();
  }

  List<RangePlace> places(int operand) {
    return ExpressionPlaces.places(operands.get(operand), bindings);
  }

  /** The value of an operand that is written out, here or as an argument. */
  @Nullable Object literal(int operand) {
    return ExpressionPlaces.literal(operands.get(operand), bindings);
  }
}
