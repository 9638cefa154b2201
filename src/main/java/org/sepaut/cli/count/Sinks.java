package org.sepaut.cli.count;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Convention;
import org.sepaut.construct.TransitionTable;

/**
 * Counts the states of files and kinds by one rule, however a file spells its sinks: those of the
 * complete automaton, but for the states in which a safety automaton has rejected.
 */
final class Sinks {
  private Sinks() {}

  /** Takes the states with {@code won}. */
  static BigInteger counted(BigInteger states, Convention convention) {
    return convention.safety() ? states.subtract(BigInteger.ONE) : states;
  }

  /**
   * In a safety automaton, merges the states that accept no play into {@code won}, unless it
   * accepts none at all.
   */
  static Automaton merged(Automaton automaton, Convention convention) {
    BitSet doomed = new BitSet();
    doomed.set(automaton.won());
    int[] row = new int[automaton.colours().count()];
    for (int known = 0; convention.safety() && known < doomed.cardinality(); ) {
      known = doomed.cardinality();
      for (int state = doomed.previousClearBit(automaton.won());
          state >= 0;
          state = doomed.previousClearBit(state - 1)) {
        automaton.readRows(state, 1, row);
        doomed.set(state, Arrays.stream(row).allMatch(doomed::get));
      }
    }
    if (doomed.cardinality() == 1 || doomed.get(0)) {
      return automaton;
    }
    int[] kept = IntStream.range(0, automaton.won()).filter(state -> !doomed.get(state)).toArray();
    return TransitionTable.of(
        automaton.colours(),
        kept.length + 1,
        (state, colour) -> {
          int next = automaton.successor(kept[state], colour);
          return doomed.get(next) ? kept.length : Arrays.binarySearch(kept, next);
        });
  }
}
