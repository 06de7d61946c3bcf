// Red-black trees: the invariant, the public API, and the steps that rebalance.

measure keys(Leaf)             = empty()
measure keys(Node(_, k, l, r)) = union(singleton(k), union(keys(l), keys(r)))

measure isRed(Leaf)             = false
measure isRed(Node(c, _, _, _)) = c == RED

// No red node has a red child.
measure isRB(Leaf)             = true
measure isRB(Node(c, _, l, r)) = isRB(l) && isRB(r) && (c == RED => !isRed(l) && !isRed(r))

// The black height, and that it is the same along every path.
measure bh(Leaf)               = 0
measure bh(Node(c, _, l, _))   = bh(l) + (c == RED ? 0 : 1)
measure isBH(Leaf)             = true
measure isBH(Node(_, _, l, r)) = isBH(l) && isBH(r) && bh(l) == bh(r)

type OrdTree<A> = Leaf
                | Node(color, key: A, left: OrdTree<{v: A | v < key}>, right: OrdTree<{v: A | key < v}>)

type OkRBT = {v: OrdTree | isRB(v) && isBH(v)}

predicate PlusKey(a, b, k)  = keys(a) == union(keys(b), singleton(k))
predicate MinusKey(a, b, k) = keys(a) == difference(keys(b), singleton(k))
predicate MinusLeast(a, b)  = b instanceof Leaf ? a == b : MinusKey(a, b, min(keys(b)))

// The public API.

signature RedBlackTree.empty(): {v: OkRBT | keys(v) == empty()}
signature RedBlackTree.size(t: OkRBT): {v: int | v == len(keys(t))}
signature RedBlackTree.contains(t: OkRBT, x: int): {v: boolean | v <=> member(x, keys(t))}
signature RedBlackTree.min(t: OkRBT):
  {v: Optional<int> | v.isPresent() ? v.get() == min(keys(t)) : t instanceof Leaf}

signature RedBlackTree.add(t: OkRBT, x: int):    {v: OkRBT | PlusKey(v, t, x)}
signature RedBlackTree.remove(t: OkRBT, x: int): {v: OkRBT | MinusKey(v, t, x)}
signature RedBlackTree.deleteMin(t: OkRBT):      {v: OkRBT | MinusLeast(v, t)}

// The helpers. A tree is almost red-black where only its root may break the rule on colours.

measure isAlmostRB(Leaf)             = true
measure isAlmostRB(Node(_, _, l, r)) = isRB(l) && isRB(r)

type Almost<A>    = {v: OrdTree<A> | isAlmostRB(v) && isBH(v)}
type AlmostOf(n)  = {v: Almost | bh(v) == n}
type Sound<A>     = {v: OrdTree<A> | isRB(v) && isBH(v)}
type Below(k)     = {v: int | v < k}
type Above(k)     = {v: int | k < v}

predicate Joins(t, k, l, r) = keys(t) == union(singleton(k), union(keys(l), keys(r)))

// What a deletion makes of t: a black node is one lower, and any other tree is still sound.
type Shrunk(t) = {v: Almost | t instanceof Node && !isRed(t) ? bh(v) == bh(t) - 1
                                                              : bh(v) == bh(t) && isRB(v)}

signature Rebalancing.insert(t: OkRBT, x: int):
  {v: AlmostOf(bh(t)) | PlusKey(v, t, x) && (isRed(t) || isRB(v))}

signature Rebalancing.delete(t: OkRBT, x: int): {v: Shrunk(t) | MinusKey(v, t, x)}
signature Rebalancing.deleteLeast(t: OkRBT):    {v: Shrunk(t) | MinusLeast(v, t)}

signature Rebalancing.balanceLeft(k: int, l: Almost<Below(k)>, r: {v: Sound<Above(k)> | bh(v) == bh(l)}):
  {v: OkRBT | bh(v) == bh(l) + 1 && Joins(v, k, l, r)}

signature Rebalancing.balanceRight(k: int, l: Sound<Below(k)>, r: {v: Almost<Above(k)> | bh(v) == bh(l)}):
  {v: OkRBT | bh(v) == bh(r) + 1 && Joins(v, k, l, r)}

signature Rebalancing.repairLeft(k: int, l: Almost<Below(k)>, r: {v: Sound<Above(k)> | bh(v) == bh(l) + 1}):
  {v: AlmostOf(bh(r)) | Joins(v, k, l, r) && (isRed(r) || isRB(v))}

signature Rebalancing.repairRight(k: int, l: Sound<Below(k)>, r: {v: Almost<Above(k)> | bh(v) == bh(l) - 1}):
  {v: AlmostOf(bh(l)) | Joins(v, k, l, r) && (isRed(l) || isRB(v))}
