// The types of Scores, as they stand at the end of the tour.

type Score = Rng(100)
type Marks = List<Pair<Pos, Score>>
type Pad   = (s: Score) -> {v: Score | s <= v}

signature rescale(r1: Pos, r2: Pos, s: Rng(r1)): Rng(r2)
signature average(marks: Marks): Score
signature padAverage(pad: Pad, marks: Marks): Score

signature insert(x: int, xs: OrdList):
  {v: OrdList | len(v) == len(xs) + 1 && elems(v) == union(elems(xs), singleton(x))}

signature best(k: Nat, scores: {v: List<Score> | k <= len(v)}):
  {v: List<Score> | len(v) == k}
