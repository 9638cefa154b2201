package org.sepaut.construct;

import java.math.BigInteger;

/**
 * An automaton that can be counted before it is built. A {@link Construction} is one. The checks
 * take constructions in this form, so that they know nothing of the kinds.
 */
public interface Blueprint {
  /** Returns the games that the automaton is built for. */
  Convention convention();

  /** Returns the exact number of states, {@code won} included. */
  BigInteger stateCount();

  /**
   * Builds the automaton.
   *
   * @throws StateLimitException if it has too many states
   */
  Automaton build(Execution execution);
}
