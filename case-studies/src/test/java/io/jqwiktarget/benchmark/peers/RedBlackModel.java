package io.jqwiktarget.benchmark.peers;

import io.jqwiktarget.studies.redblack.Color;
import io.jqwiktarget.studies.redblack.RedBlackTree;
import io.jqwiktarget.studies.redblack.RedBlackTree.Leaf;
import io.jqwiktarget.studies.redblack.RedBlackTree.Node;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.IntVar;

/**
 * Red-black trees for Choco: a full tree of slots, numbered in key order, each of which is absent,
 * red or black. An absent slot repeats the key before it, so each tree is one solution.
 */
final class RedBlackModel {
  private static final int ABSENT = 0;
  private static final int RED = 1;
  private static final int BLACK = 2;
  private static final RedBlackTree<Integer> LEAF = new Leaf<>();

  private final Model model = new Model();
  private final int depth;
  private final IntVar[] states;
  private final IntVar[] heights;
  private final IntVar[] keys;

  RedBlackModel(int depth, int min, int max) {
    int slots = (1 << depth) - 1;
    this.depth = depth;
    states = model.intVarArray(slots, ABSENT, BLACK);
    heights = model.intVarArray(slots, 0, depth);
    keys = model.intVarArray(slots, min - 1, max, true);
    IntVar before = model.intVar(min - 1);
    for (int i = 0; i < slots; i++) {
      model.arithm(before, "<=", keys[i]).post();
      model.reifyXltY(before, keys[i], model.isNeq(states[i], ABSENT));
      before = keys[i];
    }
    constrain(0, slots, parentsAndChildren());
  }

  /** The states and black heights that a slot and its child may have together. */
  private Tuples parentsAndChildren() {
    Tuples allowed = new Tuples(true);
    allowed.add(ABSENT, 0, ABSENT, 0);
    for (int height = 0; height <= depth; height++) {
      for (int child = ABSENT; child <= BLACK; child++) {
        allowed.add(BLACK, height + 1, child, height);
        if (child != RED) {
          allowed.add(RED, height, child, height);
        }
      }
    }
    return allowed;
  }

  /** Gives the state and black height of the root of these slots. */
  private IntVar[] constrain(int from, int to, Tuples allowed) {
    if (from == to) {
      return new IntVar[] {model.intVar(ABSENT), model.intVar(0)};
    }
    int root = (from + to) / 2;
    for (IntVar[] child :
        List.of(constrain(from, root, allowed), constrain(root + 1, to, allowed))) {
      model.table(new IntVar[] {states[root], heights[root], child[0], child[1]}, allowed).post();
    }
    return new IntVar[] {states[root], heights[root]};
  }

  /** Decides the shape first, after which no choice of keys fails. */
  void solve(Consumer<RedBlackTree<Integer>> sink) {
    IntVar[] order = Arrays.copyOf(states, 2 * states.length);
    System.arraycopy(keys, 0, order, states.length, keys.length);
    Ints.solve(model, order, () -> sink.accept(decode(0, states.length)));
  }

  private RedBlackTree<Integer> decode(int from, int to) {
    int root = (from + to) / 2;
    if (from == to || states[root].getValue() == ABSENT) {
      return LEAF;
    }
    Color color = states[root].getValue() == RED ? Color.RED : Color.BLACK;
    return new Node<>(color, keys[root].getValue(), decode(from, root), decode(root + 1, to));
  }
}
