package io.jqwiktarget.engine.internal.graph.candidate;

import java.util.ArrayList;
import java.util.List;

/**
 * The choices made so far, for backtracking. The alternatives of a choice exclude one another and
 * leave nothing out, so every graph lies on exactly one path, in whatever order rules ask.
 */
final class ChoiceStack {
  /** A question with its remaining answers. */
  interface Choice {
    /** Applies the next alternative. False if there is none. */
    boolean takeNext();

    /** Takes back the alternative that is applied. All later choices are undone already. */
    void undo();
  }

  private final List<Choice> choices = new ArrayList<>();

  void open(Choice choice) {
    if (!choice.takeNext()) {
      throw Rejection.INSTANCE;
    }
    choices.add(choice);
  }

  /** Runs an action just before any of the choices made so far changes. */
  void onChange(Runnable action) {
    choices.add(
        new Choice() {
          @Override
          public boolean takeNext() {
            return false;
          }

          @Override
          public void undo() {
            action.run();
          }
        });
  }

  int size() {
    return choices.size();
  }

  /** Moves the last choice that has one to its next alternative. False if none has. */
  boolean backtrack() {
    for (int last = choices.size() - 1; last >= 0; last--) {
      Choice choice = choices.get(last);
      choice.undo();
      if (choice.takeNext()) {
        return true;
      }
      choices.remove(last);
    }
    return false;
  }
}
