package io.jqwiktarget.studies.stackset;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A column of windows, one of which has the focus. The window at the top is the master.
 *
 * @param up the windows above the focus, from the top down
 * @param down the windows below the focus, from the top down
 */
public record Stack<W>(W focus, List<W> up, List<W> down) {
  public Stack {
    up = List.copyOf(up);
    down = List.copyOf(down);
  }

  /** A stack of one window. */
  public static <W> Stack<W> of(W window) {
    return new Stack<>(window, List.of(), List.of());
  }

  /** The windows from the top down. */
  public List<W> toList() {
    List<W> windows = unfocused();
    windows.add(up.size(), focus);
    return windows;
  }

  /** Moves the focus up, or from the top to the bottom. */
  public Stack<W> focusUp() {
    return focusedAt(placeAbove(), toList());
  }

  /** Moves the focus down, or from the bottom to the top. */
  public Stack<W> focusDown() {
    return focusedAt(placeBelow(), toList());
  }

  public Stack<W> focusMaster() {
    return focusedAt(0, toList());
  }

  /** Moves the focus to a window, if it is here. */
  public Stack<W> focusOn(W window) {
    List<W> windows = toList();
    return windows.contains(window) ? focusedAt(windows.indexOf(window), windows) : this;
  }

  /** Moves the focused window up, or from the top to the bottom. */
  public Stack<W> swapUp() {
    return movedTo(placeAbove());
  }

  /** Moves the focused window down, or from the bottom to the top. */
  public Stack<W> swapDown() {
    return movedTo(placeBelow());
  }

  /** Moves the focused window to the top, and pushes the others down. */
  public Stack<W> shiftMaster() {
    return movedTo(0);
  }

  /** Has the focused window and the master change places. */
  public Stack<W> swapMaster() {
    List<W> windows = toList();
    Collections.swap(windows, 0, up.size());
    return focusedAt(0, windows);
  }

  /** Puts a new window just above the focused one, and focuses it. */
  public Stack<W> insertUp(W window) {
    List<W> windows = toList();
    windows.add(up.size(), window);
    return focusedAt(up.size(), windows);
  }

  /** Keeps some windows. A lost focus goes to the next one below, or else to the next above. */
  public Optional<Stack<W>> filter(Predicate<W> keep) {
    List<W> kept = toList().stream().filter(keep).toList();
    if (kept.isEmpty()) {
      return Optional.empty();
    }
    int keptAbove = (int) up.stream().filter(kept::contains).count();
    return Optional.of(focusedAt(Math.min(keptAbove, kept.size() - 1), kept));
  }

  static <W> Stack<W> focusedAt(int place, List<W> windows) {
    return new Stack<>(
        windows.get(place), windows.subList(0, place), windows.subList(place + 1, windows.size()));
  }

  private Stack<W> movedTo(int place) {
    List<W> windows = unfocused();
    windows.add(place, focus);
    return focusedAt(place, windows);
  }

  private int placeAbove() {
    return up.isEmpty() ? down.size() : up.size() - 1;
  }

  private int placeBelow() {
    return down.isEmpty() ? 0 : up.size() + 1;
  }

  private List<W> unfocused() {
    List<W> windows = new ArrayList<>(up);
    windows.addAll(down);
    return windows;
  }
}
