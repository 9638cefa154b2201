package org.sepaut.verify.confirm;

/**
 * A measure of words, chains or sizes, written out by its definition. {@link Certificate} applies
 * it to the vectors that a search claims.
 */
interface MeasureDefinition {
  /** Returns whether vectors that are laid out like this say all that the definition needs. */
  boolean fits();

  /** Returns whether a claimed vector is one that the steps are right for. */
  boolean isWellFormed(int[] vectors, int at);

  /** Returns whether a vector, once it has read a colour, is no play of Odd within the bounds. */
  boolean isPast(int[] vectors, int at, int colour);

  /** Returns whether a vector, once it has read a colour, is no better than another. */
  boolean isAbove(int[] vectors, int at, int colour, int[] others, int other);

  /** Returns whether a vector, as it stands, is no worse than that of the empty word. */
  boolean isInitial(int[] vectors, int at);

  /**
   * Returns whether it is a fault that a word within the bounds enters {@code won} by this colour.
   */
  boolean endsWord(int colour);
}
