// The invariant of the red-black tree inside Vavr's TreeSet.

measure keys(Empty)               = empty()
measure keys(Node(_, k, l, r, _)) = union(singleton(k), union(keys(l), keys(r)))

measure nodes(Empty)               = 0
measure nodes(Node(_, _, l, r, _)) = 1 + nodes(l) + nodes(r)

measure isRed(Empty)               = false
measure isRed(Node(c, _, _, _, _)) = c == RED

measure bh(Empty)               = 0
measure bh(Node(c, _, l, _, _)) = bh(l) + (c == RED ? 0 : 1)

// Each node stores the black height that it would have if it were black.
type Ordered<A> = Empty
                | Node(color, value: A,
                       left: Ordered<{v: A | v < value}>,
                       right: Ordered<{v: A | value < v}>,
                       blackHeight: {v: int | v == bh(left) + 1})

measure redBlack(Empty)               = true
measure redBlack(Node(c, _, l, r, _)) =
  redBlack(l) && redBlack(r) && bh(l) == bh(r) && (c == RED => !isRed(l) && !isRed(r))

type Valid             = TreeSet(tree: {v: Ordered | redBlack(v) && !isRed(v)})
type Holding(elements) = {v: Valid | keys(v.tree) == elements}
