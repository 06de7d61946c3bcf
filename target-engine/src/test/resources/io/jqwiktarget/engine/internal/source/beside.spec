type Beside = Nat
