package org.sepaut.verify;

import java.util.Locale;

/** The order in which an automaton is given the colours of a play. */
public enum Direction {
  /** As they are played. */
  FORWARD,
  /** Each prefix from its end to its start. */
  BACKWARD;

  /** Returns the name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
