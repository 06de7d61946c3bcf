package io.jqwiktarget.studies.vavr;

import io.jqwiktarget.Adapters;
import io.jqwiktarget.Refined;
import io.jqwiktarget.Returns;
import io.jqwiktarget.Scope;
import io.jqwiktarget.Specs;
import io.vavr.collection.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Vavr's set operations, on every valid tree of up to eight keys, whether or not Vavr would build
 * it. Trying every pair takes minutes, so {@link VavrTest} runs the narrower forms.
 */
@Specs(resources = "vavr.spec")
@Adapters(TreeAdapter.class)
@Scope(size = 8, min = 0, max = 7)
class SetOperations {
  @Property
  @Returns("Holding(union(keys(a.tree), singleton(x)))")
  TreeSet<Integer> add(
      @ForAll @Refined("Valid") TreeSet<Integer> a, @ForAll @Refined("int") int x) {
    return a.add(x);
  }

  @Property
  @Returns("Holding(difference(keys(a.tree), singleton(x)))")
  TreeSet<Integer> remove(
      @ForAll @Refined("Valid") TreeSet<Integer> a, @ForAll @Refined("int") int x) {
    return a.remove(x);
  }

  @Property
  @Returns("Holding(union(keys(a.tree), keys(b.tree)))")
  TreeSet<Integer> union(
      @ForAll @Refined("Valid") TreeSet<Integer> a, @ForAll @Refined("Valid") TreeSet<Integer> b) {
    return a.union(b);
  }

  @Property
  @Returns("Holding(difference(keys(a.tree), keys(b.tree)))")
  TreeSet<Integer> diff(
      @ForAll @Refined("Valid") TreeSet<Integer> a, @ForAll @Refined("Valid") TreeSet<Integer> b) {
    return a.diff(b);
  }

  @Property
  @Returns("Holding(intersection(keys(a.tree), keys(b.tree)))")
  TreeSet<Integer> intersect(
      @ForAll @Refined("Valid") TreeSet<Integer> a, @ForAll @Refined("Valid") TreeSet<Integer> b) {
    return a.intersect(b);
  }

  @Property
  @Scope(size = 5, max = 4)
  @Returns("Holding(union(keys(a.tree), keys(b.tree)))")
  TreeSet<Integer> unionOfFiveKeys(
      @ForAll @Refined("Valid") TreeSet<Integer> a, @ForAll @Refined("Valid") TreeSet<Integer> b) {
    return a.union(b);
  }

  @Property
  @Returns("Holding(difference(keys(a.tree), keys(b.tree)))")
  TreeSet<Integer> diffOfOneKey(
      @ForAll @Refined("Valid") TreeSet<Integer> a,
      @ForAll @Refined("Valid") @Scope(size = 1) TreeSet<Integer> b) {
    return a.diff(b);
  }

  @Property
  @Returns("Holding(intersection(keys(a.tree), keys(b.tree)))")
  TreeSet<Integer> intersectOfLargeSets(
      @ForAll @Refined("{v: Valid | nodes(v.tree) >= 7}") TreeSet<Integer> a,
      @ForAll @Refined("{v: Valid | nodes(v.tree) == 8}") TreeSet<Integer> b) {
    return a.intersect(b);
  }
}
