package org.sepaut.verify.proof;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.sepaut.construct.LimitException;
import org.sepaut.verify.Proof;
import org.sepaut.verify.antichains.LeastWord;
import org.sepaut.verify.game.Bounds;
import org.sepaut.verify.game.WrongPlay;

/**
 * Tries to certify the two halves of a proof that an automaton separates a class of games, however
 * large they are. The first is that every play which Even wins is accepted. The second is that
 * every accepted word needs more vertices than the class has, so that no winning strategy of Odd
 * plays it. That is tried by the word's even chains, and under a bound on all vertices also by its
 * size. The time is about linear in the transitions.
 *
 * <p>Neither half is necessary for separation. Where one is false, the cycle or the word that
 * breaks it is turned into a game of the class, if that can be done.
 */
public final class Certifier {
  /**
   * What was shown of the games that Even wins, and of those that Odd wins.
   *
   * @param by the measure by which the second half is certified, if it is
   * @param byChainsAlone whether chains show the second half without the caps on single colours
   * @param whyNoSizes the message of the search by sizes, if it ran out of steps or memory
   */
  public record Result(
      Outcome even,
      Outcome odd,
      OptionalInt shortestChain,
      OptionalInt smallestSize,
      Optional<Proof.Measure> by,
      boolean byChainsAlone,
      Optional<String> whyNoSizes) {
    /**
     * Returns up to how many vertices the certificates cover all games, even if they do not cover
     * the class. A game that Odd wins has an odd vertex beside those of any even chain.
     */
    public long covered() {
      return even.holds() ? Math.max(shortestChain.orElse(0), smallestSize.orElse(0) - 1) : 0;
    }
  }

  private final ProofContext context;
  private final Bounds bounds;
  private final OddPlays plays;
  private OptionalInt shortestChain = OptionalInt.empty();
  private OptionalInt smallestSize = OptionalInt.empty();
  private Optional<Proof.Measure> by = Optional.empty();
  private boolean byChainsAlone;
  private Optional<String> whyNoSizes = Optional.empty();

  public Certifier(ProofContext context, Bounds bounds, OddPlays plays) {
    this.context = context;
    this.bounds = bounds;
    this.plays = plays;
  }

  /**
   * Tries both halves. Each search of antichains may look at about {@code budget} numbers, or at
   * {@code budgetAfterAFault} if a counterexample is known already.
   *
   * @throws LimitException if the budget or the memory is not enough for the chains
   */
  public Result run(long budget, long budgetAfterAFault) {
    Outcome even = context.evenPlays(bounds);
    Outcome odd =
        even.counterexample().isPresent() ? Outcome.NOT_TRIED : oddPlays(budget, budgetAfterAFault);
    return new Result(even, odd, shortestChain, smallestSize, by, byChainsAlone, whyNoSizes);
  }

  /**
   * Certifies the second half by chains or sizes, or else seeks a game that plays an accepted word.
   */
  private Outcome oddPlays(long budget, long budgetAfterAFault) {
    Optional<IntList> shortChain = byChains(budget);
    // Without odd vertices Odd wins no game.
    if (shortChain.isEmpty() || bounds.odd() == 0) {
      return Outcome.HOLDS;
    }
    Optional<WrongPlay> game = plays.plainGame(shortChain.get());
    List<IntList> suspects = new ArrayList<>(List.of(shortChain.get()));
    if (bounds.boundsAllVertices()) {
      bySizes(game.isPresent() ? budgetAfterAFault : budget).ifPresent(suspects::add);
    }
    return game.map(Outcome::fails)
        .orElseGet(() -> by.isPresent() ? Outcome.HOLDS : plays.check(suspects));
  }

  /**
   * Returns an accepted word whose even chains and repeated colours keep to the class. If it
   * returns nothing, a certificate has confirmed that there is none.
   */
  private Optional<IntList> byChains(long budget) {
    Optional<IntList> word = withoutCaps(budget);
    Optional<LeastWord> capped =
        word.isPresent() ? context.chains(budget).withinCaps(bounds) : Optional.empty();
    if (capped.isPresent()) {
      word = capped.get().word();
      if (word.isEmpty()) {
        context.confirmChains(capped.get(), bounds);
      }
    }
    by = word.isEmpty() ? Optional.of(Proof.Measure.CHAINS) : Optional.empty();
    return word;
  }

  /** Returns an accepted word whose even chains keep to the bound, whatever it repeats. */
  private Optional<IntList> withoutCaps(long budget) {
    LeastWord least = context.shortestChain(bounds, budget);
    shortestChain = least.value();
    byChainsAlone = least.wordWithin(bounds.chain()).isEmpty();
    return least.wordWithin(bounds.chain());
  }

  /** Returns an accepted word that is small enough for the class, if one is found. */
  private Optional<IntList> bySizes(long budget) {
    LeastWord least;
    try {
      least = context.smallestSize(bounds, budget);
    } catch (LimitException e) {
      whyNoSizes = Optional.ofNullable(e.getMessage());
      return Optional.empty();
    }
    smallestSize = least.value();
    if (least.wordWithin(bounds.vertices()).isEmpty()) {
      by = Optional.of(Proof.Measure.SIZES);
    }
    return least.wordWithin(bounds.vertices());
  }
}
