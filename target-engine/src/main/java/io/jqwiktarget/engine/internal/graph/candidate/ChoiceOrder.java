package io.jqwiktarget.engine.internal.graph.candidate;

/** Says which alternative of a choice to try first. It changes the order of graphs, not the set. */
public interface ChoiceOrder {
  /** The alternative that is null. */
  int NULL = 0;

  /** Null, then the objects met so far, then new ones; short containers, and small numbers. */
  ChoiceOrder SIMPLEST =
      new ChoiceOrder() {
        @Override
        public int firstAlternative(Candidate candidate, Vertex owner, int part) {
          return NULL;
        }

        @Override
        public long preferredNumber(Vertex owner, int part) {
          return owner.layout.slot(part).site.origin();
        }
      };

  /** {@link #NULL}, or one of {@link Candidate#pointingAt} and {@link Candidate#creating}. */
  int firstAlternative(Candidate candidate, Vertex owner, int part);

  long preferredNumber(Vertex owner, int part);

  /** Tells it that a part has just been given a new vertex. */
  default void created(Vertex owner, int part, Vertex vertex) {}
}
