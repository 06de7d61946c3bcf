package io.jqwiktarget.studies.stackset;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.Refined;
import io.jqwiktarget.Returns;
import io.jqwiktarget.Scope;
import io.jqwiktarget.Specs;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Laws that span several calls. What one call does is in its signature. */
@Specs(resources = "stack-set.spec")
@Scope(size = 2, min = 0, max = 2)
class StackSetProperties {

  /** XMonad's {@code prop_focus_left_master}: moving the focus leaves the windows in order. */
  @Property
  @Returns("True")
  boolean propFocusLeftMaster(
      @ForAll @Refined("Nat") int n, @ForAll @Refined("OkStackSet") StackSet<Integer, Boolean> s) {
    return repeat(n, StackSet::focusUp, s).index().equals(s.index());
  }

  // Reversibility

  @Property
  boolean focusIsReversible(@ForAll @Refined("OkStackSet") StackSet<Integer, Boolean> s) {
    return s.focusUp().focusDown().equals(s) && s.focusDown().focusUp().equals(s);
  }

  @Property
  boolean swapIsReversible(@ForAll @Refined("OkStackSet") StackSet<Integer, Boolean> s) {
    return s.swapUp().swapDown().equals(s) && s.swapDown().swapUp().equals(s);
  }

  @Property
  boolean aFullTurnChangesNothing(@ForAll @Refined("OkStackSet") StackSet<Integer, Boolean> s) {
    int turn = s.index().size();
    return repeat(turn, StackSet::focusUp, s).equals(s)
        && repeat(turn, StackSet::swapUp, s).equals(s);
  }

  @Property
  boolean viewIsReversible(
      @ForAll @Refined("OkStackSet") StackSet<Integer, Boolean> s,
      @ForAll @Refined("HasTag(s, v)") int tag) {
    return s.view(tag).view(s.currentTag()).equals(s)
        && s.greedyView(tag).greedyView(s.currentTag()).equals(s);
  }

  @Property
  boolean deleteUndoesInsert(
      @ForAll @Refined("OkStackSet") StackSet<Integer, Boolean> s,
      @ForAll @Refined("!Has(s, v)") int window) {
    return s.insertUp(window).delete(window).equals(s);
  }

  @Property
  boolean sinkUndoesFloat(
      @ForAll @Refined("OkStackSet") StackSet<Integer, Boolean> s,
      @ForAll @Refined("Has(s, v) && !member(v, keys(s.floating))") int window) {
    return s.floatWindow(window, true).sink(window).equals(s);
  }

  /** The window must be alone, as it comes back above the focus, wherever it was before. */
  @Property
  boolean shiftIsReversible(
      @ForAll @Refined("{v: OkStackSet | len(windowsOn(v.current.workspace)) == 1}")
          StackSet<Integer, Boolean> s,
      @ForAll @Refined("HasTag(s, v)") int tag) {
    int home = s.currentTag();
    return s.shift(tag).view(tag).shift(home).view(home).equals(s);
  }

  // Idempotence

  @Property
  void theMasterOperationsAreIdempotent(
      @ForAll @Refined("OkStackSet") StackSet<Integer, Boolean> s) {
    assertIdempotent(StackSet::focusMaster, s);
    assertIdempotent(StackSet::swapMaster, s);
    assertIdempotent(StackSet::shiftMaster, s);
  }

  @Property
  void viewingIsIdempotent(
      @ForAll @Refined("OkStackSet") StackSet<Integer, Boolean> s,
      @ForAll @Refined("HasTag(s, v)") int tag) {
    assertIdempotent(it -> it.view(tag), s);
    assertIdempotent(it -> it.greedyView(tag), s);
  }

  @Property
  void operationsOnAWindowAreIdempotent(
      @ForAll @Refined("OkStackSet") StackSet<Integer, Boolean> s,
      @ForAll @Refined("int") int window) {
    assertIdempotent(it -> it.insertUp(window), s);
    assertIdempotent(it -> it.delete(window), s);
    assertIdempotent(it -> it.focusWindow(window), s);
  }

  // Function arguments

  @Property
  void filterKeepsWhatPasses(
      @ForAll @Refined("OkStackSet") StackSet<Integer, Boolean> s,
      @ForAll @Refined("(w: int) -> boolean") Predicate<Integer> keep) {
    List<Integer> expected = s.index().stream().filter(keep).toList();
    assertThat(s.filter(keep).index()).isEqualTo(expected);
    assertThat(s.filter(keep).current().workspace().stack())
        .isEqualTo(s.current().workspace().stack().flatMap(stack -> stack.filter(keep)));
  }

  @Property
  void modifyChangesTheCurrentStack(
      @ForAll @Refined("OkStackSet") StackSet<Integer, Boolean> s,
      @ForAll @Refined("Rearrangement") UnaryOperator<Stack<Integer>> change) {
    assertThat(s.modify(change).current().workspace().stack())
        .isEqualTo(s.current().workspace().stack().map(change));
  }

  private static <S> S repeat(int times, UnaryOperator<S> step, S start) {
    return times == 0 ? start : repeat(times - 1, step, step.apply(start));
  }

  private static <S> void assertIdempotent(UnaryOperator<S> step, S start) {
    assertThat(repeat(2, step, start)).isEqualTo(step.apply(start));
  }
}
