package org.sepaut.verify.proof;

import java.util.Optional;
import java.util.Set;
import org.sepaut.construct.Execution;
import org.sepaut.construct.TransitionTable;
import org.sepaut.verify.Player;
import org.sepaut.verify.Proof;
import org.sepaut.verify.Search;
import org.sepaut.verify.Shard;
import org.sepaut.verify.blocks.BlockSearch;
import org.sepaut.verify.blocks.Keeping;
import org.sepaut.verify.confirm.Replay;
import org.sepaut.verify.game.Bounds;
import org.sepaut.verify.game.WrongPlay;
import org.sepaut.verify.search.Searcher;

/**
 * Settles what a proof has no certificate for, by exhaustive searches within fixed budgets. The
 * search by blocks suits a small automaton, and the {@link Arrangements} a small bound, so the one
 * that is cheaper to begin with goes first. The search by strategies comes last.
 */
record ExhaustiveFallback(TransitionTable automaton, Bounds bounds, Execution execution) {
  /** A few minutes' search by blocks. */
  private static final long BLOCKS_BUDGET = 200 * BlockSearch.STEPS_IN_A_SECOND;

  /**
   * Blocks go first if they need fewer steps than these to begin, since they decide more classes.
   */
  private static final long NEGLIGIBLE_STEPS = 10_000_000;

  private static final int STATES_FOR_A_BRIEF_SEARCH = 1000;
  private static final double SECONDS_TO_FIND_A_SMALLER_GAME = 0.2;
  private static final double SECONDS_TO_FIND_A_GAME = 5;
  private static final double SECONDS_TO_SETTLE_THE_CLASS = 30;

  /**
   * Searches the games that the {@code open} players win. If {@code soFar} has a counterexample, it
   * only looks for a smaller one.
   */
  Outcome settle(Outcome soFar, Set<Player> open) {
    if (soFar.counterexample().isPresent()) {
      return smallerThan(soFar.counterexample().get(), open);
    }
    Arrangements arrangements = new Arrangements(automaton, bounds);
    boolean arrangementsFirst =
        BlockSearch.setupSteps(automaton) > NEGLIGIBLE_STEPS + arrangements.mostSteps();
    Optional<Outcome> first =
        arrangementsFirst ? byArrangements(arrangements, open) : Optional.empty();
    if (first.isPresent()) {
      return first.get();
    }
    BlockSearch.Coverage blocks =
        new BlockSearch(automaton, execution).run(bounds, open, BLOCKS_BUDGET);
    if (blocks.separates()) {
      return Outcome.separates(
          blocks.byEvenVertices() && !open.contains(Player.EVEN)
              ? Proof.Basis.ARRANGEMENTS
              : Proof.Basis.SEARCH);
    }
    return blocks
        .counterexample()
        .map(game -> smallerThan(game, open))
        .or(() -> arrangementsFirst ? Optional.empty() : byArrangements(arrangements, open))
        .orElseGet(() -> byStrategies(soFar, blocks));
  }

  /**
   * Returns the verdict on the whole class, if the arrangements give one. They cover only the games
   * that Odd wins.
   */
  private Optional<Outcome> byArrangements(Arrangements arrangements, Set<Player> open) {
    Optional<Outcome> outcome =
        open.contains(Player.ODD) ? arrangements.search() : Optional.empty();
    return outcome
        .flatMap(Outcome::counterexample)
        .map(game -> smallerThan(game, open))
        .or(() -> outcome.filter(holds -> !open.contains(Player.EVEN)));
  }

  private Searcher searcher() {
    return new Searcher(automaton, bounds, Search.Method.STRATEGIES, execution);
  }

  /**
   * Confirms a counterexample, and returns it unless a brief search finds a smaller one. Blocks go
   * further than strategies in that time, unless the automaton is large.
   */
  private Outcome smallerThan(WrongPlay known, Set<Player> open) {
    Replay.confirm(known, automaton, bounds, execution);
    int smaller = known.game().size() - 1;
    long steps = (long) (SECONDS_TO_FIND_A_SMALLER_GAME * BlockSearch.STEPS_IN_A_SECOND);
    BlockSearch.Coverage blocks =
        smaller > 0 && automaton.size() <= STATES_FOR_A_BRIEF_SEARCH
            ? new BlockSearch(automaton, execution)
                .run(bounds.upTo(smaller), open, Keeping.EXACT, steps)
            : BlockSearch.Coverage.NOTHING;
    WrongPlay best = blocks.counterexample().orElse(known);
    if (blocks.covered() >= best.game().size() - 1) {
      return Outcome.fails(best);
    }
    Searcher searcher = searcher();
    int vertices = searcher.verticesWithin(SECONDS_TO_FIND_A_SMALLER_GAME, best.game().size() - 1);
    return Outcome.fails(
        vertices > blocks.covered()
            ? searcher.run(vertices, Shard.WHOLE).counterexample().orElse(best)
            : best);
  }

  /** Searches by strategies, which with many states and few vertices go further than blocks. */
  private Outcome byStrategies(Outcome soFar, BlockSearch.Coverage byBlocks) {
    Searcher searcher = searcher();
    int vertices = searcher.verticesWithin(SECONDS_TO_SETTLE_THE_CLASS, Search.MAX_VERTICES);
    if (vertices < bounds.vertices()) {
      vertices = searcher.verticesWithin(SECONDS_TO_FIND_A_GAME, Search.MAX_VERTICES);
    }
    Optional<WrongPlay> game =
        vertices > byBlocks.covered()
            ? searcher.run(vertices, Shard.WHOLE).counterexample()
            : Optional.empty();
    if (game.isPresent()) {
      return Outcome.fails(game.get());
    }
    return vertices >= bounds.vertices()
        ? Outcome.separates(Proof.Basis.SEARCH)
        : new Outcome(
            Optional.empty(),
            Optional.empty(),
            soFar.suspect(),
            "no game of up to "
                + Math.max(vertices, byBlocks.covered())
                + " vertices shows a fault, and the search by blocks "
                + byBlocks.stop().orElseThrow());
  }
}
