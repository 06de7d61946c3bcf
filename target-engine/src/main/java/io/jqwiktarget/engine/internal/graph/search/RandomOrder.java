package io.jqwiktarget.engine.internal.graph.search;

import io.jqwiktarget.engine.internal.graph.candidate.Candidate;
import io.jqwiktarget.engine.internal.graph.candidate.ChoiceOrder;
import io.jqwiktarget.engine.internal.graph.candidate.GraphSlot;
import io.jqwiktarget.engine.internal.graph.candidate.Vertex;
import io.jqwiktarget.engine.internal.term.Domain;
import java.util.SplittableRandom;

/** Starts each choice at a random alternative, so that the first graph found is a random one. */
final class RandomOrder implements ChoiceOrder {
  private final SplittableRandom random;

  /** The same throughout a draw, so that some graphs are bushy and others thin. */
  private final double nulls;

  private final double sharing;

  RandomOrder(SplittableRandom random) {
    this.random = random;
    nulls = random.nextDouble(0.15, 0.6);
    sharing = random.nextDouble(0.5);
  }

  @Override
  public int firstAlternative(Candidate candidate, Vertex owner, int part) {
    GraphSlot slot = owner.layout().slot(part);
    if (random.nextDouble() < (slot.isPointer() ? nulls : 1.0 / (slot.kinds() + 4))) {
      return NULL;
    }
    return slot.isPointer() && random.nextDouble() < sharing
        ? candidate.pointingAt(random.nextInt(candidate.vertices().size()))
        : candidate.creating(random.nextInt(slot.kinds()));
  }

  @Override
  public long preferredNumber(Vertex owner, int part) {
    Domain window = owner.layout().slot(part).window();
    int range = random.nextInt(window.ranges());
    long from = window.from(range);
    long to = window.to(range);
    if (from == to || random.nextInt(16) == 0) {
      return random.nextBoolean() ? from : to;
    }
    return to == Long.MAX_VALUE ? random.nextLong(from, to) : random.nextLong(from, to + 1);
  }
}
