// The tutorial's AVL tree.

measure levels(Leaf)             = 0
measure levels(Node(_, l, r, _)) = 1 + max(levels(l), levels(r))

measure keys(Leaf)             = empty()
measure keys(Node(k, l, r, _)) = union(singleton(k), union(keys(l), keys(r)))

measure balanced(Leaf)             = true
measure balanced(Node(_, l, r, _)) = abs(levels(l) - levels(r)) <= 1 && balanced(l) && balanced(r)

type Search<A> = Leaf
               | Node(key: A,
                      left: Search<{v: A | v < key}>,
                      right: Search<{v: A | key < v}>,
                      height: {v: int | v == 1 + max(levels(left), levels(right))})

type Valid = {v: Search<int> | balanced(v)}
