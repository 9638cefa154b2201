package org.sepaut.construct;

import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An automaton has more states than {@link Execution#maxStates()} allows. */
public final class StateLimitException extends LimitException {
  private static final long serialVersionUID = 1;

  private final @Nullable BigInteger states;

  /** Creates the exception with a message fit for users. */
  public StateLimitException(String message) {
    super(message);
    this.states = null;
  }

  /** The same, where it is known how many states there are. */
  public StateLimitException(String message, BigInteger states) {
    super(message);
    this.states = states;
  }

  /** Returns the limit that would have been enough, if that is known. */
  public Optional<BigInteger> states() {
    return Optional.ofNullable(states);
  }

  /**
   * Returns whether the automaton has more states than can be numbered, so that no limit would be
   * enough.
   */
  public boolean isPastEveryLimit() {
    return states != null && states.bitLength() >= Integer.SIZE;
  }
}
