package org.sepaut.verify;

/**
 * An automaton's states are no progress measure, since under some colour a higher state has a lower
 * successor. The message names two such states.
 */
public final class NotMonotoneException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  NotMonotoneException(String message) {
    super(message.replaceAll("\\p{Cc}", " "));
  }
}
