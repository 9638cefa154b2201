package org.sepaut.bench;

/** The cost of starting Java. */
public final class Nothing {
  private Nothing() {}

  /** Does nothing. */
  public static void main(String[] args) {}
}
