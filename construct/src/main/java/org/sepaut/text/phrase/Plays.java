package org.sepaut.text.phrase;

/** Writes down infinite words. */
public final class Plays {
  private Plays() {}

  /** Takes what is read once, which may be empty, and what is then repeated. */
  public static String endless(String prefix, String cycle) {
    return (prefix.isEmpty() ? "" : prefix + ", then ") + "(" + cycle + ") for ever";
  }
}
