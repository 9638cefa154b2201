package org.sepaut.verify.smallest;

import org.sepaut.construct.Automaton;
import org.sepaut.verify.blocks.WrongRow;

/** The candidates with some number of states, as the solutions of a formula. */
interface Encoding {
  /**
   * Adds clauses that every separator satisfies, and that the candidate with this fault does not.
   */
  void exclude(WrongRow fault);

  /** Returns the candidate of the solution that was last found. */
  Automaton candidate();
}
