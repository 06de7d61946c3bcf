package io.jqwiktarget.benchmark.peers;

import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.TypeToken;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.HashSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/** The orders of the numbers from 1 to {@code n}. */
public record Permutations(int n) implements Workload<List<Integer>> {
  @Override
  public RefinedType<List<Integer>> refined(Target target) {
    return target
        .bounds(Bounds.DEFAULT.withDepth(n).withWindow(1, n))
        .type("len(v) == " + n + " && distinct(v)", new TypeToken<List<Integer>>() {});
  }

  @Override
  public void withChoco(Consumer<List<Integer>> sink) {
    Model model = new Model();
    IntVar[] elements = model.intVarArray(n, 1, n, false);
    // No branch fails, so stronger propagation would only cost time.
    model.allDifferent(elements, "FC").post();
    Ints.solveAsLists(model, elements, sink);
  }

  @Override
  public void byHand(Consumer<List<Integer>> sink) {
    permute(IntStream.rangeClosed(1, n).toArray(), 0, sink);
  }

  private void permute(int[] elements, int fixed, Consumer<List<Integer>> sink) {
    if (fixed >= n - 1) {
      sink.accept(Ints.list(elements, 0, n));
      return;
    }
    int first = elements[fixed];
    for (int i = fixed; i < n; i++) {
      elements[fixed] = elements[i];
      elements[i] = first;
      permute(elements, fixed + 1, sink);
      elements[i] = elements[fixed];
      elements[fixed] = first;
    }
  }

  @Override
  public Arbitrary<List<Integer>> unfiltered() {
    return Ints.between(1, n).list().ofSize(n);
  }

  @Override
  public boolean isValid(List<Integer> list) {
    return new HashSet<>(list).size() == n;
  }

  @Override
  public long digest(List<Integer> list) {
    return Ints.digest(list);
  }
}
