package shop

data class Customer(val age: Int?, val tags: List<Boolean?>, val flags: Array<Boolean?>?, val vip: Boolean)

data class Chain(val next: Chain?)

@JvmInline value class Quantity(val count: Int) {
  init {
    require(count > 0) { "a quantity is positive" }
  }
}

@JvmInline value class Code(val text: String)

data class Line(val quantity: Quantity, val spare: Quantity?, val code: Code?)

data class Stock(val small: UByte, val left: UInt, val history: List<ULong>)

data class Delay(val length: kotlin.time.Duration)

class Till {
  fun take(count: UInt): Int = count.toInt()

  fun overflowing(): Stock = Stock(200u, UInt.MAX_VALUE, listOf(ULong.MAX_VALUE))
}
