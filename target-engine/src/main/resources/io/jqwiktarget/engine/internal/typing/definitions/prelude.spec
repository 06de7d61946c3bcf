// The types that every spec may use, and may shadow.

type Nat    = {v: number | 0 <= v}
type Pos    = {v: number | 0 < v}
type Rng(n) = {v: number | 0 <= v < n}
type True   = {v: boolean | v}

// Order is transitive, so each element need only be compared with the one before it.
type OrdList<A> = Nil | Cons(h: A, t: OrdListFrom<A>(h))
type Sorted<A>  = Nil | Cons(h: A, t: SortedAbove<A>(h))

type OrdListFrom<A>(previous) = Nil | Cons(h: {v: A | previous <= v}, t: OrdListFrom<A>(h))
type SortedAbove<A>(previous) = Nil | Cons(h: {v: A | previous < v}, t: SortedAbove<A>(h))

// p holds between each element and every later one.
type Chain<A>(p) = Nil | Cons(h: A, t: Chain<{v: A | p(h, v)}>(p))

type UniqueList<A> = {v: Seq<A> | distinct(v)}
type NonEmpty<A>   = {v: Seq<A> | len(v) > 0}
