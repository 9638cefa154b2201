package org.sepaut.verify.plan;

/**
 * Every budget and threshold of the {@link Plans}, in seconds. No clock is read: a {@link Pace}
 * turns the seconds into steps of work, so a result is the same on every machine that has the
 * memory. The search by strategies estimates its own seconds, for one core.
 */
public enum Budget {
  /** Work that nobody notices, so that no other step needs to go before it. */
  MOMENT(1),
  /** The most that a hint on the wrong parity may add to a call. */
  HINT(2),
  /** What a plain call may spend on each of its searches, since a person waits for it. */
  WAIT(8),
  /** A brief exact search by blocks. It finds most faults that merged effects only suspect. */
  BRIEF_BLOCKS(3),
  /** A search by blocks for a smaller counterexample, when no smallest one is promised. */
  BRIEF_SHRINKING(0.75),
  /** Minimising has no budget, so a brief search by blocks is left out if that takes longer. */
  MINIMISING(2),
  /** The certificates in a plain {@code verify}. Only {@code prove} waits longer for them. */
  CERTIFICATES(60),
  /** A search that is worth a longer wait, since it may settle the whole class. */
  HALF_A_MINUTE(30),
  /** A search that takes longer is announced, with its estimate. */
  WORTH_A_WARNING(600),
  /** Ten minutes on two cores. A search by strategies that takes longer gives way to others. */
  LONG_WAIT(1200),
  /** Blocks for a smaller game when a smallest is promised. Nobody can tell when they will end. */
  LONG_SHRINKING(600),
  /** Strategies for a smaller game when a smallest is promised, if they are sure to settle that. */
  A_DAY(2 * 86_400),
  /** The time to order 4,000 states. With more, exact blocks reach only very small games. */
  ORDERING_THAT_PAYS(4000.0 * 4000 / Pace.BLOCKS.stepsInASecond),
  /** The time to order 1,000 states. With more, strategies shrink a counterexample better. */
  ORDERING_TO_SHRINK(1000.0 * 1000 / Pace.BLOCKS.stepsInASecond),
  /** Blocks decide more classes than arrangements, so they go first if they lose only this. */
  NEGLIGIBLE(1 / 30.0),
  /** Once a counterexample is known, the least size of an accepted word is only a remark. */
  REMARK(1),
  /** The search for a game near one accepted word, which succeeds soon or never. */
  NEAR_A_WORD(1),
  /** The search of arrangements, whose number grows exponentially with the bound. */
  ARRANGEMENTS(4),
  /** More for each transition, so that a large automaton is not cut short for its size alone. */
  ARRANGEMENTS_FOR_A_TRANSITION(2e-6),
  /** Merged effects in a proof. They are far cheaper than exact ones, or else of no use. */
  PROOF_BY_MERGED(25),
  /** Exact effects in a proof. They are its last hope for a whole class, and so get minutes. */
  PROOF_BY_EXACT(200),
  /** Strategies in a proof, if they can only look for a small counterexample. */
  LOOK_BY_STRATEGIES(5),
  /** A proof's search for a smaller counterexample. It must stay cheap in a long stream. */
  SHRINKING(0.2),
  /** The sizes in the search for the largest bound, which has the chains to fall back on. */
  SIZES(80),
  /** The user has asked for this search, however long it takes. */
  UNLIMITED(Double.POSITIVE_INFINITY);

  /** How many steps of its own kind a search takes in a second, on two cores. */
  enum Pace {
    BLOCKS(3e8),
    ANTICHAINS(5e8),
    ROWS_OF_GAPS(5e7),
    /** Minimising takes a step for each transition and colour. */
    MINIMISING(1e8),
    /** Certificates take a step for each transition and colour, and more for each transition. */
    CERTIFYING(1.4e9);

    /** The steps that certificates take for each transition, however few the colours are. */
    static final int TO_CERTIFY_A_TRANSITION = 130;

    final double stepsInASecond;

    Pace(double stepsInASecond) {
      this.stepsInASecond = stepsInASecond;
    }
  }

  public final double seconds;

  Budget(double seconds) {
    this.seconds = seconds;
  }
}
