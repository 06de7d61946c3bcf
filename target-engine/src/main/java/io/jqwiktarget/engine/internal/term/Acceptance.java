package io.jqwiktarget.engine.internal.term;

/** The formula that an automaton, from a state, accepts the word that the arguments spell. */
public final class Acceptance extends Term {
  private final Dfa dfa;
  private final int state;

  Acceptance(Dfa dfa, int state, Term[] letters) {
    super(Op.ACCEPTS, 0, 1, letters);
    this.dfa = dfa;
    this.state = state;
  }

  public Dfa dfa() {
    return dfa;
  }

  public int state() {
    return state;
  }
}
