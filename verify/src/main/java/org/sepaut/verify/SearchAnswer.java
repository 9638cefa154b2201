package org.sepaut.verify;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalLong;
import org.sepaut.construct.GameClass;

/**
 * What a {@link SearchRequest} has found out, and what that rests on.
 *
 * @param result the counterexample, if there is one, and the totals of the search
 * @param method that of the search which found the counterexample, or else went furthest
 * @param shard the part of the games that was searched
 * @param games the class that the verdict is for
 * @param wholeClass whether the verdict holds for all that was asked. A counterexample always does,
 *     and one shard of several that finds none never does.
 * @param searched if it separates: up to how many vertices a search has covered all games; empty
 *     for every size
 * @param proved if it separates: whether the games above that size rest on a proof
 * @param smallest if it fails: whether the counterexample is known to be a smallest one
 * @param byStrategies if no method was named: the part of the class that is left to strategies when
 *     merged effects do not cover it first; empty if a counterexample was found elsewhere
 * @param shortfall a sentence with the cause and a remedy, if less is answered than was asked
 */
public record SearchAnswer(
    Search.Result result,
    Search.Method method,
    Shard shard,
    GameClass games,
    boolean wholeClass,
    OptionalLong searched,
    boolean proved,
    boolean smallest,
    Optional<Part> byStrategies,
    Optional<String> shortfall) {
  /**
   * The small games of a class.
   *
   * @param games the class up to some size
   * @param graphs how many strategy graphs those games have, below the size of any counterexample
   */
  public record Part(GameClass games, BigInteger graphs) {}

  /** Returns whether the automaton separates the {@link #games}. It is never undecided. */
  public Verdict verdict() {
    return result.verdict();
  }

  /** Returns a game that the automaton gets wrong, confirmed by independent code. */
  public Optional<Counterexample> counterexample() {
    return result.counterexample();
  }
}
