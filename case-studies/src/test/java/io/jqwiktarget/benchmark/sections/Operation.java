package io.jqwiktarget.benchmark.sections;

import io.jqwiktarget.engine.Api;
import io.jqwiktarget.engine.MethodTest;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.TestReport;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.studies.map.BalancedMap;
import io.jqwiktarget.studies.redblack.RedBlackTree;
import io.jqwiktarget.studies.scores.Scores;
import io.jqwiktarget.studies.stackset.StackSet;

/** The five benchmarks of the paper, with the case studies' code and specs. */
enum Operation {
  // The number of inputs is that of the structures times that of the other argument.
  INSERT("List.insert", 20, "8.6 s", Bounds.DEFAULT.withDepth(6), 27_132 * 13),
  ADD("RBTree.add", 12, "1,508 s", Bounds.DEFAULT.withDepth(4), 6_753 * 9),
  DELETE("Map.delete", 10, "1,635 s", Bounds.DEFAULT.withDepth(5), 20_255 * 11),
  DIFFERENCE("Map.difference", 9, "1,186 s", Bounds.DEFAULT.withDepth(3), 380 * 380),
  // Three, two and one workspaces give 54 * 1,159 + 18 * 553 + 3 * 181 stack sets: the choices of
  // tags and screens, times those of stacks and floating windows.
  FOCUS_LEFT(
      "XMonad.focus_left", 8, "2,724 s", Bounds.DEFAULT.withDepth(2).withWindow(0, 2), 73_083 * 3);

  /** A value that adds no choice. */
  enum Unit {
    UNIT
  }

  /** The paper's {@code prop_focus_left_master}. */
  static final class Laws {
    private Laws() {}

    static boolean focusKeepsOrder(int n, StackSet<Integer, Unit> s) {
      StackSet<Integer, Unit> moved = s;
      for (int i = 0; i < n; i++) {
        moved = moved.focusUp();
      }
      return moved.index().equals(s.index());
    }
  }

  final String title;

  /** The deepest depth at which the paper's tool tried 1000 inputs within an hour. */
  final int paperDepth;

  final String paperTime;
  final Bounds wholeScope;
  final long wholeCount;

  Operation(String title, int paperDepth, String paperTime, Bounds wholeScope, long wholeCount) {
    this.title = title;
    this.paperDepth = paperDepth;
    this.paperTime = paperTime;
    this.wholeScope = wholeScope;
    this.wholeCount = wholeCount;
  }

  /** Reads the spec, calls the operation on the target's inputs, and checks each result's type. */
  TestReport run(Target target) {
    MethodTest test =
        switch (this) {
          case INSERT -> api(target, "scores.spec", Scores.class).method("insert");
          case ADD -> api(target, "red-black-tree.spec", RedBlackTree.class).method("add");
          case DELETE -> api(target, "balanced-map.spec", BalancedMap.class).method("delete");
          case DIFFERENCE ->
              api(target, "balanced-map.spec", BalancedMap.class).method("difference");
          case FOCUS_LEFT ->
              target
                  .specFile("stack-set.spec", StackSet.class)
                  .specs("signature Laws.focusKeepsOrder(n: Nat, s: OkStackSet): True")
                  .api(Laws.class)
                  .method("focusKeepsOrder");
        };
    TestReport report = test.run();
    report.assertPassed();
    return report;
  }

  private static Api api(Target target, String spec, Class<?> owner) {
    return target
        .specFile(spec, owner)
        .api(owner)
        .typeArgument("A", Integer.class)
        .typeArgument("K", Integer.class)
        .typeArgument("V", Unit.class);
  }
}
