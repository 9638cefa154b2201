package org.sepaut.verify.proof;

import java.util.Optional;
import org.sepaut.verify.Proof;
import org.sepaut.verify.Verdict;
import org.sepaut.verify.game.WrongPlay;
import org.sepaut.verify.graph.Lasso;

/**
 * The result of a proof, in the paper's dialect. With neither a basis nor a counterexample it is
 * undecided.
 *
 * @param suspect if undecided, the word that stands in the way; a finite one has an empty cycle
 * @param searched if undecided, how far the searches went
 */
public record Outcome(
    Optional<Proof.Basis> basis,
    Optional<WrongPlay> counterexample,
    Optional<Lasso> suspect,
    String searched) {
  static Outcome separates(Proof.Basis basis) {
    return new Outcome(Optional.of(basis), Optional.empty(), Optional.empty(), "");
  }

  static Outcome fails(WrongPlay game) {
    return new Outcome(Optional.empty(), Optional.of(game), Optional.empty(), "");
  }

  public Verdict verdict() {
    return basis.isPresent()
        ? Verdict.SEPARATES
        : counterexample.isPresent() ? Verdict.FAILS : Verdict.UNDECIDED;
  }
}
