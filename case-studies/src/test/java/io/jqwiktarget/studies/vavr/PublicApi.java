package io.jqwiktarget.studies.vavr;

import io.jqwiktarget.Adapters;
import io.jqwiktarget.Refined;
import io.jqwiktarget.Returns;
import io.jqwiktarget.Scope;
import io.jqwiktarget.Specs;
import io.vavr.collection.TreeSet;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Only numbers are generated here. Every set is built by Vavr's own public operations. */
@Scope(depth = 3, min = 0, max = 16)
class PublicApi {
  @Property
  @Specs(resources = "vavr.spec")
  @Adapters(TreeAdapter.class)
  @Returns("Valid")
  TreeSet<Integer> oneDiffKeepsTheInvariant(
      @ForAll @Refined("Nat") int n, @ForAll @Refined("Rng(n)") int x) {
    return TreeSet.range(0, n).diff(TreeSet.of(x));
  }

  @Property
  boolean diffsRemoveOneEach(
      @ForAll @Refined("Nat") int n, @ForAll @Refined("UniqueList<Rng(n)>") List<Integer> xs) {
    TreeSet<Integer> set = TreeSet.range(0, n);
    for (int x : xs) {
      set = set.diff(TreeSet.of(x));
    }
    return set.size() == n - xs.size();
  }
}
