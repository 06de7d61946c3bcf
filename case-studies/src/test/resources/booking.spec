type Between(lo, hi) = {v: int | lo <= v <= hi}
type AtMost<A>(n)    = {v: Seq<A> | len(v) <= n}

type Capital   = {v: char | 'A' <= v <= 'Z' || '0' <= v <= '9'}
type Printable = {v: char | ' ' <= v <= '~'}
type OkExtra   = Extra(service, quantity: Between(1, 10), price: Between(100, 20_000))

type OkBooking = Booking(
  customer:        Between(1, 1_000_000),
  room,
  bookedOn:        {v | "2024-01-01" <= v <= checkIn},
  checkIn:         {v | v <= "2025-12-31"},
  nights:          Between(1, 28),
  adults:          Between(1, 6),
  childAges:       {v: AtMost<Between(0, 17)>(4) | adults + len(v) <= 8},
  nightlyRate:     Between(2_000, 100_000),
  discountPercent: Between(0, 50),
  loyaltyPoints:   Between(0, 20_000),
  breakfast,
  refundable,
  voucher:         AtMost<Capital>(8),
  extras:          AtMost<OkExtra>(6),
  note:            AtMost<Printable>(40))
