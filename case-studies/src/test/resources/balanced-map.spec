// Weight-balanced maps: the invariant, the public API, and the joins that keep the balance.

measure sz(Tip)                = 0
measure sz(Bin(_, _, _, l, r)) = 1 + sz(l) + sz(r)

measure keys(Tip)                = empty()
measure keys(Bin(_, k, _, l, r)) = union(singleton(k), union(keys(l), keys(r)))

predicate InBalance(a, b) = a + b <= 1 || (a <= 3 * b && b <= 3 * a)

measure isBal(Tip)                = true
measure isBal(Bin(_, _, _, l, r)) = isBal(l) && isBal(r) && InBalance(sz(l), sz(r))

type OrdMap<K, V> = Tip
                  | Bin(size: {v: int | v == 1 + sz(left) + sz(right)},
                        key: K,
                        value: V,
                        left: OrdMap<{v: K | v < key}, V>,
                        right: OrdMap<{v: K | key < v}, V>)

type OkMap<K, V> = {v: OrdMap<K, V> | isBal(v)}

// What a map holds.

measure binds(Tip, _, _)                   = false
measure binds(Bin(_, k, x, l, r), key, value) =
  key == k ? value == x : key < k ? binds(l, key, value) : binds(r, key, value)

// Every entry of the first map is in m, but for those with an excepted key.
measure agrees(Tip, _, _)                     = true
measure agrees(Bin(_, k, x, l, r), m, except) =
  (member(k, except) || binds(m, k, x)) && agrees(l, m, except) && agrees(r, m, except)

// How many keys are below this one.
measure rank(Tip, _)                  = 0
measure rank(Bin(_, k, _, l, r), key) = k < key ? sz(l) + 1 + rank(r, key) : rank(l, key)

predicate Has(m, k)         = member(k, keys(m))
predicate Submap(a, b)      = agrees(a, b, empty())
predicate PlusKey(a, b, k)  = keys(a) == union(keys(b), singleton(k))
predicate MinusKey(a, b, k) = keys(a) == difference(keys(b), singleton(k))

type PartOf(m)       = {v: OkMap | Submap(v, m)}
type ChangedAt(m, k) = {v: OkMap | agrees(v, m, singleton(k)) && agrees(m, v, singleton(k))}
type ValueOf(m, k)   = {v: Optional | v.isPresent() ? binds(m, k, v.get()) : !Has(m, k)}

// The entry of m at an index, or none where that is out of range.
type EntryAt(m, i) = {v: Optional | v.isPresent()
                                      ? binds(m, v.get().key, v.get().value) && rank(m, v.get().key) == i
                                      : !(0 <= i < sz(m))}
type WithoutIndex(m, i) = {v: PartOf(m) | all(keys(m), k -> (Has(v, k) <=> rank(m, k) != i))}

// Building

measure listedKeys(Nil)         = empty()
measure listedKeys(Cons(e, es)) = union(singleton(e.key), listedKeys(es))

// The map holds the last entry listed for each key.
measure lastWins(Nil, _)         = true
measure lastWins(Cons(e, es), m) =
  (member(e.key, listedKeys(es)) || binds(m, e.key, e.value)) && lastWins(es, m)

type Ascending  = Chain((a, b) -> a.key < b.key)
type MapOf(es)  = {v: OkMap | keys(v) == listedKeys(es) && lastWins(es, v)}

signature BalancedMap.empty(): {v: OkMap | sz(v) == 0}
signature BalancedMap.singleton(k: int, x): {v: OkMap | sz(v) == 1 && binds(v, k, x)}
signature BalancedMap.fromList(es: List): MapOf(es)
signature BalancedMap.fromListWith(es: List, combine): {v: OkMap | keys(v) == listedKeys(es)}
signature BalancedMap.fromAscending(es: Ascending): MapOf(es)

// Lookups and neighbours

signature BalancedMap.size(m: OkMap):                {v: int | v == sz(m)}
signature BalancedMap.isEmpty(m: OkMap):             {v: boolean | v <=> sz(m) == 0}
signature BalancedMap.containsKey(m: OkMap, k: int): {v: boolean | v <=> Has(m, k)}
signature BalancedMap.get(m: OkMap, k: int):         ValueOf(m, k)
signature BalancedMap.lower(m: OkMap, k: int):       EntryAt(m, rank(m, k) - 1)
signature BalancedMap.floor(m: OkMap, k: int):       EntryAt(m, rank(m, k + 1) - 1)
signature BalancedMap.ceiling(m: OkMap, k: int):     EntryAt(m, rank(m, k))
signature BalancedMap.higher(m: OkMap, k: int):      EntryAt(m, rank(m, k + 1))

// Changing one key

signature BalancedMap.insert(m: OkMap, k: int, x):              {v: ChangedAt(m, k) | binds(v, k, x)}
signature BalancedMap.insertWith(m: OkMap, k: int, x, combine): {v: ChangedAt(m, k) | PlusKey(v, m, k)}
signature BalancedMap.delete(m: OkMap, k: int):                 {v: PartOf(m) | MinusKey(v, m, k)}
signature BalancedMap.adjust(m: OkMap, k: int, change):         {v: ChangedAt(m, k) | keys(v) == keys(m)}
signature BalancedMap.update(m: OkMap, k: int, change):         {v: ChangedAt(m, k) | Has(v, k) => Has(m, k)}
signature BalancedMap.alter(m: OkMap, k: int, change):          ChangedAt(m, k)

// Minimum, maximum and indexing

signature BalancedMap.min(m: OkMap):              EntryAt(m, 0)
signature BalancedMap.max(m: OkMap):              EntryAt(m, sz(m) - 1)
signature BalancedMap.entryAt(m: OkMap, i: int):  EntryAt(m, i)
signature BalancedMap.deleteMin(m: OkMap):        WithoutIndex(m, 0)
signature BalancedMap.deleteMax(m: OkMap):        WithoutIndex(m, sz(m) - 1)
signature BalancedMap.deleteAt(m: OkMap, i: int): WithoutIndex(m, i)
signature BalancedMap.indexOf(m: OkMap, k: int):
  {v: Optional<int> | Has(m, k) ? v.get() == rank(m, k) : !v.isPresent()}

// Two maps

signature BalancedMap.union(a: OkMap, b: OkMap):
  {v: OkMap | keys(v) == union(keys(a), keys(b)) && Submap(a, v) && agrees(b, v, keys(a))}

signature BalancedMap.unionWith(a: OkMap, b: OkMap, combine):
  {v: OkMap | keys(v) == union(keys(a), keys(b)) && agrees(a, v, keys(b)) && agrees(b, v, keys(a))}

signature BalancedMap.difference(a: OkMap, b: OkMap):
  {v: PartOf(a) | keys(v) == difference(keys(a), keys(b))}

signature BalancedMap.differenceWith(a: OkMap, b: OkMap, combine):
  {v: OkMap | subset(keys(v), keys(a)) && agrees(a, v, keys(b))}

signature BalancedMap.intersection(a: OkMap, b: OkMap):
  {v: PartOf(a) | keys(v) == intersection(keys(a), keys(b))}

signature BalancedMap.intersectionWith(a: OkMap, b: OkMap, combine):
  {v: OkMap | keys(v) == intersection(keys(a), keys(b))}

signature BalancedMap.isSubmapOf(a: OkMap, b: OkMap): {v: boolean | v <=> Submap(a, b)}

signature BalancedMap.isSubmapOfBy(a: OkMap, b: OkMap, matches):
  {v: boolean | v => subset(keys(a), keys(b))}

// Filtering, splitting, mapping and folding

signature BalancedMap.filter(m: OkMap, test): PartOf(m)

signature BalancedMap.partition(m: OkMap, test):
  Partition(accepted: PartOf(m),
            rejected: {v: PartOf(m) | keys(v) == difference(keys(m), keys(accepted))})

signature BalancedMap.split(m: OkMap, k: int):
  Split(below: {v: PartOf(m) | all(keys(m), j -> (Has(v, j) <=> j < k))},
        value: ValueOf(m, k),
        above: {v: PartOf(m) | all(keys(m), j -> (Has(v, j) <=> k < j))})

signature BalancedMap.map(m: OkMap, change): {v: OkMap | keys(v) == keys(m)}
signature BalancedMap.fold(m: OkMap, start: boolean, step): {v: boolean | sz(m) == 0 => v == start}
signature BalancedMap.toList(m: OkMap): {v: Ascending | listedKeys(v) == keys(m) && lastWins(v, m)}

// The joins

type Below<V>(k) = OkMap<{v: int | v < k}, V>
type Above<V>(k) = OkMap<{v: int | k < v}, V>

// One rotation is enough up to here.
predicate NearBalance(a, b) = a <= 4 * b + 3 && b <= 4 * a + 3

// Sides that are in balance must stay as they are.
type Joined(k, x, l, r) = {v: OkMap | sz(v) == sz(l) + 1 + sz(r)
                                      && binds(v, k, x) && Submap(l, v) && Submap(r, v)
                                      && (InBalance(sz(l), sz(r)) => v.left == l && v.right == r)}

signature Balancing.balance(k: int, x, l: Below(k), r: {v: Above(k) | NearBalance(sz(l), sz(v))}):
  Joined(k, x, l, r)

signature Balancing.link(k: int, x, l: Below(k), r: Above(k)): Joined(k, x, l, r)

signature Balancing.concat(l: OkMap, r: {v: OkMap | all(keys(l), j -> all(keys(v), k -> j < k))}):
  {v: OkMap | sz(v) == sz(l) + sz(r) && Submap(l, v) && Submap(r, v)}
