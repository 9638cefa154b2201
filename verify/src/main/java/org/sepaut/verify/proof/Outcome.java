package org.sepaut.verify.proof;

import java.util.Optional;
import org.sepaut.verify.Proof;
import org.sepaut.verify.Verdict;
import org.sepaut.verify.game.WrongPlay;
import org.sepaut.verify.graph.Lasso;

/**
 * The verdict on a class, or on one player's games in it, in the paper's dialect. With neither a
 * basis nor a counterexample it is undecided.
 *
 * @param basis present if the games are separated: what that rests on
 * @param suspect if undecided, a word that the automaton may get wrong; a finite one has an empty
 *     cycle
 * @param searched if undecided, how far the searches went
 */
record Outcome(
    Optional<Proof.Basis> basis,
    Optional<WrongPlay> counterexample,
    Optional<Lasso> suspect,
    String searched) {
  static final Outcome CERTIFIED = separates(Proof.Basis.CERTIFICATE);

  static Outcome separates(Proof.Basis basis) {
    return new Outcome(Optional.of(basis), Optional.empty(), Optional.empty(), "");
  }

  static Outcome fails(WrongPlay game) {
    return new Outcome(Optional.empty(), Optional.of(game), Optional.empty(), "");
  }

  static Outcome undecided(Lasso suspect) {
    return new Outcome(Optional.empty(), Optional.empty(), Optional.of(suspect), "");
  }

  boolean holds() {
    return basis.isPresent();
  }

  Verdict verdict() {
    return basis.isPresent()
        ? Verdict.SEPARATES
        : counterexample.isPresent() ? Verdict.FAILS : Verdict.UNDECIDED;
  }
}
