package org.sepaut.verify.proof;

import java.util.Optional;
import org.sepaut.construct.Execution;
import org.sepaut.construct.TransitionTable;
import org.sepaut.verify.Proof;
import org.sepaut.verify.Search;
import org.sepaut.verify.Shard;
import org.sepaut.verify.confirm.Replay;
import org.sepaut.verify.game.Bounds;
import org.sepaut.verify.game.WrongPlay;
import org.sepaut.verify.search.Searcher;

/** Ends a proof that its certificate does not cover, by a search of the small games. */
record LastResort(TransitionTable automaton, Bounds bounds, Execution execution) {
  private static final double SECONDS_TO_FIND_A_SMALLER_GAME = 0.2;
  private static final double SECONDS_TO_FIND_A_GAME = 5;
  private static final double SECONDS_TO_SETTLE_THE_CLASS = 30;

  /** Searches for a game, or for one that is smaller than the one found. */
  Outcome after(Finding finding) {
    if (finding.holds()) {
      return Outcome.separates(Proof.Basis.ARRANGEMENTS);
    }
    Searcher searcher = new Searcher(automaton, bounds, Search.Method.STRATEGIES, execution);
    Optional<WrongPlay> found =
        finding.counterexample().map(game -> Replay.confirm(game, automaton, bounds, execution));
    int vertices;
    if (found.isPresent()) {
      vertices =
          Math.min(
              found.get().game().size(), searcher.verticesWithin(SECONDS_TO_FIND_A_SMALLER_GAME));
    } else {
      vertices = searcher.verticesWithin(SECONDS_TO_SETTLE_THE_CLASS);
      vertices =
          vertices >= bounds.vertices()
              ? vertices
              : searcher.verticesWithin(SECONDS_TO_FIND_A_GAME);
    }
    Optional<WrongPlay> smallest =
        searcher.run(vertices, Shard.WHOLE).counterexample().or(() -> found);
    return smallest.isEmpty() && vertices >= bounds.vertices()
        ? Outcome.separates(Proof.Basis.SEARCH)
        : new Outcome(
            Optional.empty(),
            smallest,
            finding.suspect().filter(word -> smallest.isEmpty()),
            vertices);
  }
}
