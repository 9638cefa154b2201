package org.sepaut.construct;

/**
 * An automaton's states cut into runs of equal length, the unit of streaming and of parallel work.
 *
 * @param states the number of states
 * @param length the states in each block but the last
 */
public record Blocks(int states, int length) {
  /** Few enough for a block's rows and their text to stay in a core's cache. */
  private static final int TRANSITIONS = 1 << 15;

  /** Returns blocks of a length that suits {@link Automaton#readRows}. */
  public static Blocks of(Automaton automaton) {
    int length = Math.max(1, TRANSITIONS / automaton.colours().count());
    return new Blocks(automaton.size(), Math.min(length, automaton.size()));
  }

  /** Returns the number of blocks. */
  public int count() {
    return (states - 1) / length + 1;
  }

  /** Returns the first state of a block. */
  public int first(long block) {
    return (int) (block * length);
  }

  /** Returns the number of states in a block. */
  public int size(long block) {
    return Math.min(length, states - first(block));
  }
}
