package org.sepaut.construct;

/** An automaton has more states than {@link Execution#maxStates()} allows. */
public final class StateLimitException extends LimitException {
  private static final long serialVersionUID = 1;

  /** Creates the exception with a message fit for users. */
  public StateLimitException(String message) {
    super(message);
  }
}
