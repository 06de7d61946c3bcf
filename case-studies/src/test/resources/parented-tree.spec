// A red-black tree with parent pointers, in the field names of java.util.TreeMap.

// This comes first, as it rules out cycles and sharing, on which the rest would be undefined.
predicate linked(n, above) = n == null
  || n.parent == above && linked(n.left, n) && (n.left == null || n.left != n.right) && linked(n.right, n)

predicate isBlack(n) = n == null || n.color

measure nodes(n)       = n == null ? 0 : 1 + nodes(n.left) + nodes(n.right)
measure blackHeight(n) = n == null ? 0 : blackHeight(n.left) + (isBlack(n) ? 1 : 0)
measure keysUnder(n)   = n == null ? empty() : union(singleton(n.key), keysUnder(n.left), keysUnder(n.right))

predicate balanced(n) = n == null
  || balanced(n.left) && balanced(n.right) && blackHeight(n.left) == blackHeight(n.right)
     && (isBlack(n) || isBlack(n.left) && isBlack(n.right))

predicate allBelow(n, key) = n == null || n.key < key && allBelow(n.right, key)
predicate allAbove(n, key) = n == null || n.key > key && allAbove(n.left, key)
predicate ordered(n) = n == null
  || ordered(n.left) && ordered(n.right) && allBelow(n.left, n.key) && allAbove(n.right, n.key)

predicate valid(tree) = linked(tree.root, null) && tree.size == nodes(tree.root)
  && isBlack(tree.root) && balanced(tree.root) && ordered(tree.root)

predicate added(now, old, key)   = valid(now) && keysUnder(now.root) == union(keysUnder(old.root), singleton(key))
predicate removed(now, old, key) = valid(now) && keysUnder(now.root) == difference(keysUnder(old.root), singleton(key))
