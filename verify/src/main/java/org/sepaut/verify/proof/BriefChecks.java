package org.sepaut.verify.proof;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.sepaut.construct.Execution;
import org.sepaut.construct.LimitException;
import org.sepaut.construct.TransitionTable;
import org.sepaut.verify.Player;
import org.sepaut.verify.blocks.BlockSearch;
import org.sepaut.verify.blocks.BlockSearch.Coverage;
import org.sepaut.verify.blocks.Keeping;
import org.sepaut.verify.game.Bounds;
import org.sepaut.verify.game.WrongPlay;

/**
 * The checks of a whole class that a plain {@code verify} tries before and after its main search.
 * Each takes some seconds at the most. One that runs out of steps or memory shows nothing more, and
 * throws nothing.
 *
 * @param blocks gives the search by blocks, which first minimises the automaton
 * @param winners gives the players whose games need a search
 */
public record BriefChecks(
    TransitionTable automaton,
    Bounds bounds,
    Supplier<BlockSearch> blocks,
    Supplier<Set<Player>> winners,
    Execution execution) {
  private static final long STEPS_FOR_MERGED = 8 * BlockSearch.STEPS_IN_A_SECOND;
  private static final long STEPS_FOR_EXACT = 3 * BlockSearch.STEPS_IN_A_SECOND;
  private static final long STEPS_FOR_THE_PROVER = 1_000_000_000;

  /**
   * Minimising, and the linear parts of a proof, have no budget. They take a few seconds if the
   * transitions times the colours are this many.
   */
  private static final double MOST_SIZE = 2e8;

  public Coverage mergedEffects() {
    return byBlocks(bounds, Keeping.MERGED, STEPS_FOR_MERGED);
  }

  /** Returns a smallest counterexample too, if a second budget is enough to find one. */
  public Coverage exactEffects() {
    Coverage found = byBlocks(bounds, Keeping.EXACT, STEPS_FOR_EXACT);
    return found
        .counterexample()
        .filter(game -> !bounds.boundsAllVertices() && game.game().size() > 1)
        .map(
            game ->
                byBlocks(bounds.upTo(game.game().size() - 1L), Keeping.EXACT, STEPS_FOR_EXACT / 4))
        .filter(smaller -> smaller.wrong().isPresent())
        .orElse(found);
  }

  private Coverage byBlocks(Bounds within, Keeping keeping, long steps) {
    return attempt(
        () ->
            blocks.get().beginsWithin(steps)
                ? blocks.get().run(within, winners.get(), keeping, steps)
                : Coverage.NOTHING,
        Coverage.NOTHING);
  }

  /** Returns a confirmed counterexample, if the prover finds one. */
  public Optional<WrongPlay> proversGame() {
    return bounds.chain() == Long.MAX_VALUE
        ? Optional.empty()
        : attempt(
            () ->
                new Prover(
                        new ProofContext(automaton, bounds, STEPS_FOR_THE_PROVER, execution),
                        bounds)
                    .briefGame(),
            Optional.empty());
  }

  private <T> T attempt(Supplier<T> check, T nothing) {
    try {
      return (double) automaton.transitions() * automaton.colours().count() <= MOST_SIZE
          ? check.get()
          : nothing;
    } catch (LimitException | OutOfMemoryError e) {
      return nothing;
    }
  }
}
