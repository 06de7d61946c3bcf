// A window manager's state: stacks of windows, on workspaces, on screens.

// Stacks

type OkStack = Stack(focus: int,
                     up: UniqueList<{v: int | v != focus}>,
                     down: UniqueList<{v: int | v != focus && !member(v, elems(up))}>)

measure members(Stack(focus, up, down)) = union(singleton(focus), union(elems(up), elems(down)))

// Places count from zero at the top.
measure bottom(Stack(_, up, down)) = len(up) + len(down)
measure above(Stack(_, up, down))  = len(up) == 0 ? len(down) : len(up) - 1
measure below(Stack(_, up, down))  = len(down) == 0 ? 0 : len(up) + 1

measure indexIn(Nil, _)        = 0
measure indexIn(Cons(h, t), w) = h == w ? 0 : 1 + indexIn(t, w)

measure place(Stack(focus, up, down), w) =
  member(w, elems(up)) ? indexIn(up, w) : w == focus ? len(up) : len(up) + 1 + indexIn(down, w)

// The windows in ws stand in the same order in both stacks.
predicate SameOrder(a, b, ws) =
  all(ws, x -> all(ws, y -> place(a, x) < place(a, y) => place(b, x) < place(b, y)))

predicate Lists(xs, a) = len(xs) == bottom(a) + 1 && all(members(a), w -> xs[place(a, w)] == w)

// How stack a becomes stack b.

predicate Refocused(a, b, i) =
  members(b) == members(a) && len(b.up) == i && all(members(a), w -> place(b, w) == place(a, w))

predicate Moved(a, b, i) =
  members(b) == members(a) && len(b.up) == i && b.focus == a.focus
  && SameOrder(a, b, difference(members(a), singleton(a.focus)))

predicate SwappedWithMaster(a, b) =
  members(b) == members(a) && len(b.up) == 0 && b.focus == a.focus
  && all(members(a), w -> w == a.focus || place(b, w) == (place(a, w) == 0 ? len(a.up) : place(a, w)))

predicate Inserted(a, b, w) =
  b.focus == w && b.up == a.up && members(b) == union(members(a), singleton(w))
  && SameOrder(a, b, members(a))

// Windows are lost, and the focus goes no further down than it must, and up only if it must.
predicate Thinned(a, b) =
  subset(members(b), members(a)) && SameOrder(a, b, members(b))
  && subset(elems(b.up), elems(a.up)) && (member(b.focus, elems(a.up)) => len(b.down) == 0)

signature Stack.of(w: int):              {v: OkStack | members(v) == singleton(w)}
signature Stack.toList(a: OkStack):      {v: List<int> | Lists(v, a)}
signature Stack.focusUp(a: OkStack):     {v: OkStack | Refocused(a, v, above(a))}
signature Stack.focusDown(a: OkStack):   {v: OkStack | Refocused(a, v, below(a))}
signature Stack.focusMaster(a: OkStack): {v: OkStack | Refocused(a, v, 0)}
signature Stack.swapUp(a: OkStack):      {v: OkStack | Moved(a, v, above(a))}
signature Stack.swapDown(a: OkStack):    {v: OkStack | Moved(a, v, below(a))}
signature Stack.shiftMaster(a: OkStack): {v: OkStack | Moved(a, v, 0)}
signature Stack.swapMaster(a: OkStack):  {v: OkStack | SwappedWithMaster(a, v)}

signature Stack.focusOn(a: OkStack, w: int):
  {v: OkStack | member(w, members(a)) ? Refocused(a, v, place(a, w)) : v == a}

signature Stack.insertUp(a: OkStack, w: {v: int | !member(v, members(a))}):
  {v: OkStack | Inserted(a, v, w)}

signature Stack.filter(a: OkStack, keep: (w: {v: int | member(v, members(a))}) -> boolean):
  Optional<{v: OkStack | Thinned(a, v)}>

// Stack sets

type OkWorkspace = Workspace(tag: int, stack: Optional<OkStack>)
type OkScreen    = Screen(id: Nat, workspace: OkWorkspace)

measure windowsOn(Workspace(_, None))        = empty()
measure windowsOn(Workspace(_, Some(stack))) = members(stack)

measure visibleWindows(Nil)           = empty()
measure visibleWindows(Cons(s, rest)) = union(windowsOn(s.workspace), visibleWindows(rest))
measure hiddenWindows(Nil)            = empty()
measure hiddenWindows(Cons(w, rest))  = union(windowsOn(w), hiddenWindows(rest))

measure windows(StackSet(current, visible, hidden, _)) =
  union(windowsOn(current.workspace), union(visibleWindows(visible), hiddenWindows(hidden)))

predicate Apart(a, b)        = a.tag != b.tag && disjoint(windowsOn(a), windowsOn(b))
predicate ScreensApart(a, b) = a.id != b.id && Apart(a.workspace, b.workspace)

// No window, tag or screen appears twice.
type NoDuplicates = StackSet(
  current: OkScreen,
  visible: Chain<{v: OkScreen | ScreensApart(current, v)}>((a, b) -> ScreensApart(a, b)),
  hidden: Chain<{v: OkWorkspace | Apart(current.workspace, v) && all(visible, s -> Apart(s.workspace, v))}>(
    (a, b) -> Apart(a, b)),
  floating)

// Also, screens are numbered without gaps, and only known windows float.
type OkStackSet = {v: NoDuplicates | v.current.id <= len(v.visible)
                                     && all(v.visible, s -> s.id <= len(v.visible))
                                     && all(keys(v.floating), w -> member(w, windows(v)))}

measure shown(Nil)           = empty()
measure shown(Cons(s, rest)) = union(singleton(s.workspace), shown(rest))

measure screens(StackSet(current, visible, _, _)) = union(singleton(current), elems(visible))
measure workspaces(StackSet(current, visible, hidden, _)) =
  union(singleton(current.workspace), union(shown(visible), elems(hidden)))

predicate Has(s, w)         = member(w, windows(s))
predicate HasTag(s, t)      = any(workspaces(s), x -> x.tag == t)
predicate IsOn(s, t, w)     = any(workspaces(s), x -> x.tag == t && member(w, windowsOn(x)))
predicate IsIdle(s)         = !s.current.workspace.stack.isPresent()
predicate Focuses(s, w)     = s.current.workspace.stack.get().focus == w

// Queries

signature StackSet.create(tags: UniqueList, n: {v: Pos | v <= len(tags)}):
  {v: OkStackSet | windows(v) == empty() && v.current.id == 0 && len(screens(v)) == n
                   && all(screens(v), s -> s.workspace.tag == tags[s.id])
                   && len(v.hidden) == len(tags) - n
                   && all(indices(v.hidden), i -> v.hidden[i].tag == tags[n + i])}

signature StackSet.currentTag(s: OkStackSet):       {v: int | v == s.current.workspace.tag}
signature StackSet.contains(s: OkStackSet, w: int): {v: boolean | v <=> Has(s, w)}

signature StackSet.peek(s: OkStackSet):
  {v: Optional<int> | v.isPresent() ? Focuses(s, v.get()) : IsIdle(s)}

signature StackSet.index(s: OkStackSet):
  {v: List<int> | IsIdle(s) ? len(v) == 0 : Lists(v, s.current.workspace.stack.get())}

signature StackSet.workspaces(s: OkStackSet):
  {v: List | distinct(v) && elems(v) == workspaces(s) && v[0] == s.current.workspace}

signature StackSet.findTag(s: OkStackSet, w: int):
  {v: Optional<int> | v.isPresent() ? IsOn(s, v.get(), w) : !Has(s, w)}

// Choosing a workspace

type Viewing(s, t) = {v: OkStackSet | workspaces(v) == workspaces(s) && v.floating == s.floating
                                      && (HasTag(s, t) ? v.current.workspace.tag == t : v == s)}

signature StackSet.view(s: OkStackSet, t: int):
  {v: Viewing(s, t) | any(s.hidden, x -> x.tag == t) ? v.visible == s.visible : screens(v) == screens(s)}

signature StackSet.greedyView(s: OkStackSet, t: int):
  {v: Viewing(s, t) | v.current.id == s.current.id && len(v.visible) == len(s.visible)
                      && all(s.visible, x -> x.workspace.tag == t || member(x, screens(v)))}

// The current stack

// Workspace for workspace, each with its tag and in its place, p tells how s becomes the value.
type Each(s, p) = {v: OkStackSet |
  v.current.id == s.current.id && v.current.workspace.tag == s.current.workspace.tag
  && p(s.current.workspace, v.current.workspace)
  && len(v.visible) == len(s.visible) && len(v.hidden) == len(s.hidden)
  && all(indices(s.visible), i -> v.visible[i].id == s.visible[i].id
                                  && v.visible[i].workspace.tag == s.visible[i].workspace.tag
                                  && p(s.visible[i].workspace, v.visible[i].workspace))
  && all(indices(s.hidden), i -> v.hidden[i].tag == s.hidden[i].tag && p(s.hidden[i], v.hidden[i]))}

predicate SameButStack(s, v) =
  v.current.id == s.current.id && v.current.workspace.tag == s.current.workspace.tag
  && v.visible == s.visible && v.hidden == s.hidden

// Only the current stack changes, as p tells.
type Restacked(s, p) = {v: OkStackSet | SameButStack(s, v) && v.floating == s.floating
  && (IsIdle(s) ? IsIdle(v) : p(s.current.workspace.stack.get(), v.current.workspace.stack.get()))}

type Rearrangement = (a: OkStack) -> {v: OkStack | members(v) == members(a)}

signature StackSet.modify(s: OkStackSet, change: Rearrangement):
  Restacked(s, (a, b) -> members(b) == members(a))

signature StackSet.focusUp(s: OkStackSet):     Restacked(s, (a, b) -> Refocused(a, b, above(a)))
signature StackSet.focusDown(s: OkStackSet):   Restacked(s, (a, b) -> Refocused(a, b, below(a)))
signature StackSet.focusMaster(s: OkStackSet): Restacked(s, (a, b) -> Refocused(a, b, 0))
signature StackSet.swapUp(s: OkStackSet):      Restacked(s, (a, b) -> Moved(a, b, above(a)))
signature StackSet.swapDown(s: OkStackSet):    Restacked(s, (a, b) -> Moved(a, b, below(a)))
signature StackSet.shiftMaster(s: OkStackSet): Restacked(s, (a, b) -> Moved(a, b, 0))
signature StackSet.swapMaster(s: OkStackSet):  Restacked(s, (a, b) -> SwappedWithMaster(a, b))

signature StackSet.focusWindow(s: OkStackSet, w: int):
  {v: OkStackSet | !Has(s, w) ? v == s
    : Focuses(v, w) && v.floating == s.floating && len(workspaces(v)) == len(workspaces(s))
      && all(workspaces(s), x -> !member(w, windowsOn(x)) ? member(x, workspaces(v))
           : x.tag == v.current.workspace.tag
             && Refocused(x.stack.get(), v.current.workspace.stack.get(), place(x.stack.get(), w)))}

// Adding, removing and moving windows. Here a and b are a workspace before and after.

predicate Gains(a, b, w) =
  a.stack.isPresent() ? Inserted(a.stack.get(), b.stack.get(), w) : windowsOn(b) == singleton(w)

predicate Thins(a, b) = b.stack.isPresent() => Thinned(a.stack.get(), b.stack.get())

predicate Loses(a, b, w) = windowsOn(b) == difference(windowsOn(a), singleton(w)) && Thins(a, b)

predicate Shifts(s, t, w, a, b) =
  !Has(s, w) || !HasTag(s, t) || IsOn(s, t, w) ? a == b : a.tag == t ? Gains(a, b, w) : Loses(a, b, w)

// Of the windows that float in s, those in ws float as they did in v, and no others.
predicate FloatsOnly(s, v, ws) =
  elems(keys(v.floating)) == intersection(elems(keys(s.floating)), ws)
  && all(keys(v.floating), w -> v.floating[w] == s.floating[w])

signature StackSet.insertUp(s: OkStackSet, w: int):
  {v: OkStackSet | Has(s, w) ? v == s
    : SameButStack(s, v) && v.floating == s.floating && Gains(s.current.workspace, v.current.workspace, w)}

signature StackSet.delete(s: OkStackSet, w: int):
  {v: Each(s, (a, b) -> Loses(a, b, w)) | FloatsOnly(s, v, windows(v))}

signature StackSet.filter(s: OkStackSet, keep):
  {v: OkStackSet | SameButStack(s, v) && Thins(s.current.workspace, v.current.workspace)
                   && FloatsOnly(s, v, windows(v))}

signature StackSet.shift(s: OkStackSet, t: int):
  {v: Each(s, (a, b) -> IsIdle(s) ? a == b : Shifts(s, t, s.current.workspace.stack.get().focus, a, b))
    | v.floating == s.floating}

signature StackSet.shiftWindow(s: OkStackSet, t: int, w: int):
  {v: Each(s, (a, b) -> Shifts(s, t, w, a, b)) | v.floating == s.floating}

// Floating

type SameStacks(s) = {v: OkStackSet | v.current == s.current && v.visible == s.visible && v.hidden == s.hidden}

signature StackSet.floatWindow(s: OkStackSet, w: int, r):
  {v: SameStacks(s) | !Has(s, w) ? v == s
    : elems(keys(v.floating)) == union(elems(keys(s.floating)), singleton(w))
      && all(keys(v.floating), x -> v.floating[x] == (x == w ? r : s.floating[x]))}

signature StackSet.sink(s: OkStackSet, w: int):
  {v: SameStacks(s) | FloatsOnly(s, v, difference(windows(s), singleton(w)))}
