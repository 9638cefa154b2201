package org.sepaut.construct.derived;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.TransitionTable;

/** Merges the states of a safety automaton from which every play is rejected. */
public final class Sinks {
  private Sinks() {}

  /**
   * Merges into {@code won} the states from which all words lead there. Changes nothing if the
   * initial state is one.
   */
  public static Automaton merged(Automaton automaton) {
    BitSet doomed = new BitSet();
    doomed.set(automaton.won());
    int[] row = new int[automaton.colours().count()];
    for (int known = 0; known < doomed.cardinality(); ) {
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
