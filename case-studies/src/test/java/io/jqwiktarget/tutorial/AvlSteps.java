package io.jqwiktarget.tutorial;

import io.jqwiktarget.Refined;
import io.jqwiktarget.Returns;
import io.jqwiktarget.Scope;
import io.jqwiktarget.Specs;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The tutorial's properties over trees. The first fails on purpose. */
@Specs(resources = "avl.spec")
@Scope(depth = 4, min = 1, max = 8)
class AvlSteps {
  @Property
  @Returns("{v: Valid | keys(v) == union(keys(tree), singleton(x))}")
  Avl singleRotations(@ForAll @Refined("Valid") Avl tree, @ForAll @Refined("int") int x) {
    return tree.insert(x, Avl::rotateOnce);
  }

  @Property
  @Returns("{v: Valid | keys(v) == union(keys(tree), singleton(x))}")
  Avl doubleRotations(@ForAll @Refined("Valid") Avl tree, @ForAll @Refined("int") int x) {
    return tree.insert(x, Avl::rebalance);
  }
}
