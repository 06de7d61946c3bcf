package io.jqwiktarget.studies.everyday;

import io.jqwiktarget.Adapters;
import io.jqwiktarget.Refined;
import io.jqwiktarget.Returns;
import io.jqwiktarget.Scope;
import io.jqwiktarget.Specs;
import io.jqwiktarget.studies.everyday.Order.Line;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

@Specs(
    """
    measure charged(Nil)           = 0
    measure charged(Cons(line, t)) = line.amount + charged(t)

    type Charge   = Line(product, amount: {v: BigDecimal | v >= 0})
    type Balanced = Order(id, lines: List<Charge>, total: {v: BigDecimal | v == charged(lines)})
    """)
@Adapters(decimalScale = 2)
@Scope(depth = 3, min = 0, max = 5)
class Orders {
  @Property
  @Returns("{v: Balanced | v.total <= order.total && len(v.lines) == len(order.lines)}")
  Order discountKeepsTheBalance(
      @ForAll @Refined("Balanced") Order order,
      @ForAll @Refined("v % 25 == 0") @Scope(max = 100) int percent) {
    return order.discounted(percent);
  }

  @Property
  @Returns("Balanced")
  Order roundingEachLine(@ForAll @Refined("Balanced") Order order) {
    List<Line> halved =
        order.lines().stream()
            .map(line -> new Line(line.product(), Order.less(50, line.amount())))
            .toList();
    return new Order(order.id(), halved, Order.less(50, order.total()));
  }
}
