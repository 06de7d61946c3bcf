package io.jqwiktarget.studies.stackset;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The immutable state of a tiling window manager. No window, tag or screen appears twice. An
 * operation on a tag or a window that is not here changes nothing.
 *
 * @param current the screen that has the focus
 * @param visible the other screens
 * @param hidden the workspaces that no screen shows
 * @param floating the windows that are not tiled, and where each one sits
 * @param <W> a window
 * @param <R> where a floating window sits, such as a rectangle
 */
public record StackSet<W, R>(
    Screen<W> current, List<Screen<W>> visible, List<Workspace<W>> hidden, Map<W, R> floating) {
  public StackSet {
    visible = List.copyOf(visible);
    hidden = List.copyOf(hidden);
    floating = Map.copyOf(floating);
  }

  /** Empty workspaces with distinct tags, the first few of which are shown on the screens. */
  public static <W, R> StackSet<W, R> create(List<Integer> tags, int screens) {
    List<Workspace<W>> workspaces =
        tags.stream().map(tag -> new Workspace<W>(tag, Optional.empty())).toList();
    return new StackSet<>(
        new Screen<>(0, workspaces.get(0)),
        IntStream.range(1, screens).mapToObj(id -> new Screen<>(id, workspaces.get(id))).toList(),
        workspaces.subList(screens, workspaces.size()),
        Map.of());
  }

  // Queries

  public int currentTag() {
    return current.workspace().tag();
  }

  /** The focused window, unless the current workspace is empty. */
  public Optional<W> peek() {
    return current.workspace().stack().map(Stack::focus);
  }

  /** The windows of the current workspace, from the top down. */
  public List<W> index() {
    return current.workspace().windows();
  }

  /** Every workspace: the current one, then the visible ones, then the hidden ones. */
  public List<Workspace<W>> workspaces() {
    List<Workspace<W>> all = new ArrayList<>();
    all.add(current.workspace());
    visible.forEach(screen -> all.add(screen.workspace()));
    all.addAll(hidden);
    return all;
  }

  /** The tag of the workspace that holds a window. */
  public Optional<Integer> findTag(W window) {
    return workspaces().stream()
        .filter(workspace -> workspace.windows().contains(window))
        .map(Workspace::tag)
        .findFirst();
  }

  public boolean contains(W window) {
    return findTag(window).isPresent();
  }

  // Choosing a workspace

  /** Focuses a workspace: on its own screen if it is visible, or else on the current screen. */
  public StackSet<W, R> view(int tag) {
    for (Screen<W> screen : visible) {
      if (screen.workspace().tag() == tag) {
        List<Screen<W>> others = new ArrayList<>(visible);
        others.set(visible.indexOf(screen), current);
        return new StackSet<>(screen, others, hidden, floating);
      }
    }
    return greedyView(tag);
  }

  /** Brings a workspace to the current screen. The one that was there takes its place. */
  public StackSet<W, R> greedyView(int tag) {
    Workspace<W> shown = current.workspace();
    for (Workspace<W> wanted : workspaces()) {
      if (wanted.tag() == tag) {
        return mapWorkspaces(it -> it.equals(shown) ? wanted : it.equals(wanted) ? shown : it);
      }
    }
    return this;
  }

  // The current stack

  /** Rearranges the current stack, if there is one. The change must keep the same windows. */
  public StackSet<W, R> modify(UnaryOperator<Stack<W>> change) {
    Workspace<W> changed = new Workspace<>(currentTag(), current.workspace().stack().map(change));
    return new StackSet<>(current.showing(changed), visible, hidden, floating);
  }

  public StackSet<W, R> focusUp() {
    return modify(Stack::focusUp);
  }

  public StackSet<W, R> focusDown() {
    return modify(Stack::focusDown);
  }

  public StackSet<W, R> focusMaster() {
    return modify(Stack::focusMaster);
  }

  public StackSet<W, R> swapUp() {
    return modify(Stack::swapUp);
  }

  public StackSet<W, R> swapDown() {
    return modify(Stack::swapDown);
  }

  public StackSet<W, R> swapMaster() {
    return modify(Stack::swapMaster);
  }

  public StackSet<W, R> shiftMaster() {
    return modify(Stack::shiftMaster);
  }

  /** Views the workspace that holds a window, and focuses the window. */
  public StackSet<W, R> focusWindow(W window) {
    return findTag(window).map(tag -> view(tag).modify(it -> it.focusOn(window))).orElse(this);
  }

  // Adding, removing and moving windows

  /** Puts a window above the focused one and focuses it, unless it is here already. */
  public StackSet<W, R> insertUp(W window) {
    if (contains(window)) {
      return this;
    }
    Screen<W> screen = current.showing(current.workspace().with(window));
    return new StackSet<>(screen, visible, hidden, floating);
  }

  public StackSet<W, R> delete(W window) {
    return sink(window).mapWorkspaces(workspace -> workspace.without(window));
  }

  /** Deletes the windows of the current workspace that fail a test. */
  public StackSet<W, R> filter(Predicate<W> keep) {
    StackSet<W, R> result = this;
    for (W window : index()) {
      if (!keep.test(window)) {
        result = result.delete(window);
      }
    }
    return result;
  }

  /** Sends the focused window to another workspace, where it takes the focus. */
  public StackSet<W, R> shift(int tag) {
    return peek().map(window -> shiftWindow(tag, window)).orElse(this);
  }

  /** Sends a window to another workspace, where it takes the focus. */
  public StackSet<W, R> shiftWindow(int tag, W window) {
    boolean isElsewhere = findTag(window).filter(home -> home != tag).isPresent();
    if (!isElsewhere || workspaces().stream().noneMatch(it -> it.tag() == tag)) {
      return this;
    }
    return mapWorkspaces(it -> it.tag() == tag ? it.with(window) : it.without(window));
  }

  // Floating

  /** Takes a window out of the tiling. It keeps its place in its stack. */
  public StackSet<W, R> floatWindow(W window, R place) {
    if (!contains(window)) {
      return this;
    }
    Map<W, R> places = new HashMap<>(floating);
    places.put(window, place);
    return new StackSet<>(current, visible, hidden, places);
  }

  /** Returns a floating window to the tiling. */
  public StackSet<W, R> sink(W window) {
    Map<W, R> places = new HashMap<>(floating);
    places.remove(window);
    return new StackSet<>(current, visible, hidden, places);
  }

  StackSet<W, R> mapWorkspaces(UnaryOperator<Workspace<W>> change) {
    return new StackSet<>(
        current.showing(change.apply(current.workspace())),
        visible.stream().map(screen -> screen.showing(change.apply(screen.workspace()))).toList(),
        hidden.stream().map(change).toList(),
        floating);
  }
}
