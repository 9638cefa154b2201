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
import org.sepaut.verify.confirm.Replay;
import org.sepaut.verify.game.Bounds;
import org.sepaut.verify.game.WrongPlay;
import org.sepaut.verify.search.Searcher;

/** Ends a proof that its certificate does not cover, by an exhaustive search. */
record ExhaustiveFallback(TransitionTable automaton, Bounds bounds, Execution execution) {
  /** About half a minute's search by blocks. */
  private static final long BUDGET = 60_000_000_000L;

  private static final double SECONDS_TO_FIND_A_SMALLER_GAME = 0.2;
  private static final double SECONDS_TO_FIND_A_GAME = 5;
  private static final double SECONDS_TO_SETTLE_THE_CLASS = 30;

  /** Searches the games that the {@code open} players win, unless a faulty one is known. */
  Outcome settle(Outcome outcome, Set<Player> open) {
    if (outcome.counterexample().isPresent()) {
      return smallerThan(
          Replay.confirm(outcome.counterexample().get(), automaton, bounds, execution));
    }
    BlockSearch.Coverage found = new BlockSearch(automaton, execution).run(bounds, open, BUDGET);
    if (found.separates()) {
      return Outcome.separates(
          found.byEvenVertices() && !open.contains(Player.EVEN)
              ? Proof.Basis.ARRANGEMENTS
              : Proof.Basis.SEARCH);
    }
    return found
        .counterexample()
        .map(this::smallerThan)
        .orElseGet(() -> byStrategies(outcome, found));
  }

  private Searcher searcher() {
    return new Searcher(automaton, bounds, Search.Method.STRATEGIES, execution);
  }

  private Outcome smallerThan(WrongPlay known) {
    Searcher searcher = searcher();
    int vertices = searcher.verticesWithin(SECONDS_TO_FIND_A_SMALLER_GAME, known.game().size());
    return Outcome.fails(searcher.run(vertices, Shard.WHOLE).counterexample().orElse(known));
  }

  /** With many states and few vertices, this goes further than the blocks did. */
  private Outcome byStrategies(Outcome outcome, BlockSearch.Coverage byBlocks) {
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
            outcome.suspect(),
            "no game of up to "
                + Math.max(vertices, byBlocks.covered())
                + " vertices shows a fault, and the search by blocks "
                + byBlocks.stop().orElseThrow());
  }
}
