type Digit = Rng(10)
type Bit = Rng(2)
