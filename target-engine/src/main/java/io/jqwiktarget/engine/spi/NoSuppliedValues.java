package io.jqwiktarget.engine.spi;

import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** No parameters, and so one combination. */
enum NoSuppliedValues implements SuppliedValues<Void> {
  INSTANCE;

  @Override
  public List<Integer> parameters() {
    return List.of();
  }

  @Override
  public boolean isListed() {
    return true;
  }

  @Override
  public long combinations(List<Integer> group) {
    return 1;
  }

  @Override
  public List<Void> combination(List<Integer> group, long number) {
    return List.of();
  }

  @Override
  public List<Void> draw(List<Integer> group, Random random) {
    return List.of();
  }

  @Override
  public @Nullable Object valueOf(Void value) {
    return null;
  }
}
