package org.sepaut.verify.proof;

import java.util.Optional;
import org.sepaut.verify.game.WrongPlay;
import org.sepaut.verify.graph.Lasso;

/**
 * The verdict on the games of a class that one player wins, in the paper's dialect.
 *
 * @param holds whether the automaton is right on all of them
 * @param suspect a word that the automaton may get wrong, though no game was found that plays it; a
 *     finite word has an empty cycle
 */
public record Outcome(boolean holds, Optional<WrongPlay> counterexample, Optional<Lasso> suspect) {
  static final Outcome HOLDS = new Outcome(true, Optional.empty(), Optional.empty());
  static final Outcome NOT_TRIED = new Outcome(false, Optional.empty(), Optional.empty());

  public static Outcome fails(WrongPlay game) {
    return new Outcome(false, Optional.of(game), Optional.empty());
  }

  static Outcome undecided(Lasso suspect) {
    return new Outcome(false, Optional.empty(), Optional.of(suspect));
  }
}
