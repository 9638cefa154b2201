package org.sepaut.verify;

import java.util.Locale;

/** The outcome of a check. */
public enum Verdict {
  /** The automaton separates the class of games that was checked. */
  SEPARATES,
  /** A game in the class shows that it does not. */
  FAILS,
  /** Neither could be shown. */
  UNDECIDED;

  /** Returns the name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
