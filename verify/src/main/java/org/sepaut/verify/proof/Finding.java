package org.sepaut.verify.proof;

import java.util.Optional;
import org.sepaut.verify.game.WrongPlay;
import org.sepaut.verify.graph.Lasso;

/**
 * What became of one half of a proof. It holds if there is neither a game nor a word against it.
 *
 * @param counterexample a game in the class that shows it false
 * @param suspect a word that the automaton may get wrong; a finite one has an empty cycle
 */
record Finding(Optional<WrongPlay> counterexample, Optional<Lasso> suspect) {
  static final Finding HOLDS = new Finding(Optional.empty(), Optional.empty());

  static Finding fails(WrongPlay example) {
    return new Finding(Optional.of(example), Optional.empty());
  }

  static Finding open(Lasso word) {
    return new Finding(Optional.empty(), Optional.of(word));
  }

  boolean holds() {
    return counterexample.isEmpty() && suspect.isEmpty();
  }
}
