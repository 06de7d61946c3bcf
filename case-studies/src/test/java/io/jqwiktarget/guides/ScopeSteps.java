package io.jqwiktarget.guides;

import io.jqwiktarget.Refined;
import io.jqwiktarget.Scope;
import java.util.List;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ScopeSteps {
  @Property
  @Scope(depth = 4, min = 1, max = 6)
  boolean aSetKeepsDistinctIds(@ForAll @Refined("UniqueList") List<Integer> ids) {
    return new TreeSet<>(ids).size() == ids.size();
  }

  @Property
  boolean aShareIsNeverMore(
      @ForAll @Refined("Nat") int amount, @ForAll @Refined("Nat") @Scope(max = 100) int percent) {
    return amount * percent / 100 <= amount;
  }

  record Bill(List<Integer> amounts, int total) {}

  @Property
  @Scope(depth = 2, min = 1, max = 3)
  boolean noAmountIsAboveTheTotal(@ForAll @Refined("v.total == sum(v.amounts)") Bill bill) {
    return bill.amounts().stream().allMatch(amount -> amount <= bill.total());
  }
}
