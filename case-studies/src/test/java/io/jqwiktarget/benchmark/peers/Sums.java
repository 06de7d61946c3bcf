package io.jqwiktarget.benchmark.peers;

import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.TypeToken;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.List;
import java.util.function.Consumer;
import net.jqwik.api.Arbitrary;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/** Lists of positive integers that add up to {@code n}, at depth {@code n}. */
public record Sums(int n) implements Workload<List<Integer>> {
  @Override
  public RefinedType<List<Integer>> refined(Target target) {
    return target
        .bounds(Bounds.DEFAULT.withDepth(n))
        .type("{v: List<Pos> | sum(v) == " + n + "}", new TypeToken<List<Integer>>() {});
  }

  @Override
  public void withChoco(Consumer<List<Integer>> sink) {
    for (int length = 1; length <= n; length++) {
      Model model = new Model();
      IntVar[] elements = model.intVarArray(length, 1, n, true);
      model.sum(elements, "=", n).post();
      Ints.solveAsLists(model, elements, sink);
    }
  }

  /** Shortest first, like the others, as the time runs out before the lists do. */
  @Override
  public void byHand(Consumer<List<Integer>> sink) {
    for (int length = 1; length <= n; length++) {
      split(new int[length], 0, n, sink);
    }
  }

  private static void split(int[] parts, int done, int rest, Consumer<List<Integer>> sink) {
    int later = parts.length - done - 1;
    if (later == 0) {
      parts[done] = rest;
      sink.accept(Ints.list(parts, 0, parts.length));
      return;
    }
    for (int part = 1; part <= rest - later; part++) {
      parts[done] = part;
      split(parts, done + 1, rest - part, sink);
    }
  }

  @Override
  public Arbitrary<List<Integer>> unfiltered() {
    return Ints.between(1, n).list().ofMinSize(1).ofMaxSize(n);
  }

  @Override
  public boolean isValid(List<Integer> list) {
    int sum = 0;
    for (int element : list) {
      sum += element;
    }
    return sum == n;
  }

  @Override
  public long digest(List<Integer> list) {
    return Ints.digest(list);
  }
}
