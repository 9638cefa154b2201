package org.sepaut.verify.antichains;

import org.sepaut.verify.confirm.Antichains;

/**
 * A lower bound on the vertices that a word needs as a play of Odd, kept as a vector that each
 * colour changes. CachedTransitions keep the order of vectors, and raise the value by one at most.
 */
interface WordMeasure {
  /** Returns what the search is called while it runs. */
  String task();

  /** Returns the vector of the empty word. */
  int[] initial();

  /** Stores the vector after a colour. Returns false if no play of Odd goes on like this. */
  boolean step(int[] from, int at, int colour, int[] to);

  int value(int[] vector, int at);

  /** Returns whether {@code a} keeps a value of at most {@code b}'s, whatever follows. */
  boolean isNoWorse(int[] a, int atA, int[] b, int atB);

  /** Returns whether a word that ends in this colour counts. */
  boolean mayEndIn(int colour);

  Antichains.Layout layout(int stride);
}
