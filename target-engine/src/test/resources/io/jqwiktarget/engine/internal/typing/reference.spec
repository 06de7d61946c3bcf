// Aliases take type arguments in <> and other arguments in ().
type Score           = Rng(100)
type Between(lo, hi) = {v: int | lo <= v <= hi}
type Marks           = List<Pair<Pos, Score>>
type AtMost<A>(n)    = {v: List<A> | len(v) <= n}

// Constructor form.
type Weighted   = Mark(weight: Pos, score: Score)
type Rising<A>  = Nil | Cons(h: A, t: Rising<{v: A | h <= v}>)
type OrdTree<A> = Leaf
                | Node(color, key: A, left: OrdTree<{v: A | v < key}>, right: OrdTree<{v: A | key < v}>)
type Bst<A>     = null | Link(key: A, left: Bst<{v: A | v < key}>, right: Bst<{v: A | key < v}>)
type Warm       = RED | YELLOW
type MaybePos   = None | Some(x: Pos)

// Predicate arguments.
type Every<A>(p) = {v: Seq<A> | all(v, p)}
type Falling     = Chain<int>((a, b) -> a > b)
type Evens       = Every(isEven)

predicate isEven(n) = n % 2 == 0

// Functions.
type Pad = (s: Score) -> {v: Score | s <= v}

// Measures.
measure bh(Leaf)             = 0
measure bh(Node(c, _, l, _)) = bh(l) + (c == RED ? 0 : 1)

measure keys(Leaf)             = empty()
measure keys(Node(_, k, l, r)) = union(singleton(k), union(keys(l), keys(r)))

measure count(Nil, x)        = 0
measure count(Cons(h, t), x) = count(t, x) + (h == x ? 1 : 0)

measure isRB(Leaf)                                  = true
measure isRB(Node(RED, _, Node(RED, _, _, _), _))   = false
measure isRB(Node(RED, _, _, Node(RED, _, _, _)))   = false
measure isRB(Node(_, _, l, r))                      = isRB(l) && isRB(r)

measure isBH(Leaf)             = true
measure isBH(Node(_, _, l, r)) = isBH(l) && isBH(r) && bh(l) == bh(r)

predicate MinusKey(a, b, k) = keys(a) == difference(keys(b), singleton(k))

type OkRBT = {v: OrdTree | isRB(v) && isBH(v)}

// Signatures.
signature add(x: int, t: OkRBT): {v: OkRBT | keys(v) == union(keys(t), singleton(x))}
signature Tree.remove(this: OkRBT, x: int): {v: OkRBT | MinusKey(v, this, x)}
signature clear(xs: NonEmpty)
