package org.sepaut.verify.confirm;

/**
 * The definition of a lower bound on the vertices that a word needs: its longest even chain, or its
 * size. A <i>vector</i> sums up all that a word read so far means for that bound, and a higher
 * vector has used up more vertices.
 *
 * <p>A search claims some vectors for each state. {@link Certificate} accepts the claim if it is an
 * invariant: the initial state has a vector for the empty word, and each transition takes each
 * vector either past the class's bounds or to at least a vector of its target. This interface
 * answers the questions of that check, and shares no code with the search. Each vector is given as
 * an array and the index at which it starts.
 */
interface MeasureDefinition {
  /** Returns whether the claimed vectors have an entry for every colour and cap of the class. */
  boolean fits();

  /** Returns whether a claimed vector has the form that the other methods rely on. */
  boolean isWellFormed(int[] vectors, int at);

  /**
   * Returns whether a word with this vector, and then this colour, needs more vertices than the
   * class has.
   */
  boolean isPast(int[] vectors, int at, int colour);

  /** Returns whether a vector, once it has read a colour, is at least as high as another vector. */
  boolean isAbove(int[] vectors, int at, int colour, int[] others, int other);

  /** Returns whether a vector is no higher than that of the empty word, and so can stand for it. */
  boolean isInitial(int[] vectors, int at);

  /**
   * Returns whether an accepted word may end in this colour. Sizes count only words that end in an
   * odd one, since a play that Odd wins always has another to come.
   */
  boolean endsWord(int colour);
}
