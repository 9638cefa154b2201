package org.sepaut.construct;

import java.util.Locale;

/** How a state follows from the one before. */
public enum Update {
  /** The rules of the kind as they stand. */
  BASIC,
  /** The least basic successor of this state and all higher ones, which is monotone. */
  ANTAGONISTIC;

  /** Returns the name in lower case, as files and the command line have it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
