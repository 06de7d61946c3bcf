package io.jqwiktarget.benchmark.sections;

import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import java.util.function.Function;

/** A scope whose number of inputs was worked out without the engine. */
record Counted(String title, long count, Function<Target, RefinedType<?>> type) {
  RefinedType<?> refined() {
    return type.apply(Target.create());
  }
}
