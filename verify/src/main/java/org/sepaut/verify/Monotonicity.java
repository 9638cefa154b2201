package org.sepaut.verify;

import org.sepaut.construct.Automaton;
import org.sepaut.construct.table.CheckedAutomaton;

/** Checks that the states of an automaton can serve as a progress measure. */
final class Monotonicity {
  private Monotonicity() {}

  /** Throws unless, under each colour, a higher state never has a lower successor. */
  static void require(Automaton source) {
    Automaton automaton = CheckedAutomaton.of(source);
    if (automaton.isMonotone()) {
      return;
    }
    int[] row = new int[automaton.colours().count()];
    int[] above = new int[row.length];
    for (int state = 0; state < automaton.won(); state++) {
      automaton.readRows(state, 1, row);
      automaton.readRows(state + 1, 1, above);
      for (int column = 0; column < row.length; column++) {
        if (above[column] < row[column]) {
          throw new NotMonotoneException(
              "progress measures need a monotone automaton, and this one is not: state '%s' comes before '%s', but colour %s leads from the first to '%s' and from the second to the earlier '%s'"
                  .formatted(
                      automaton.name(state),
                      automaton.name(state + 1),
                      automaton.convention().fromPaper(automaton.colours().lowest() + column),
                      automaton.name(row[column]),
                      automaton.name(above[column])));
        }
      }
    }
  }
}
