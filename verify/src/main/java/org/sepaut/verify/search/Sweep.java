package org.sepaut.verify.search;

import java.util.Optional;
import org.sepaut.construct.Execution;
import org.sepaut.text.phrase.Phrases;
import org.sepaut.verify.Shard;
import org.sepaut.verify.game.WrongPlay;

/**
 * One pass over a shard of the games of one size, on all threads. Cases go in chunks that depend
 * only on the {@link SearchSpace}, and the failure reported is that of the lowest chunk, whichever
 * thread is first.
 */
public final class Sweep {
  private static final int MAX_CHUNK = 4096;
  private static final int WANTED_CHUNKS = 1 << 14;

  private final int vertices;
  private Tally tally = Tally.NOTHING;
  private long failedPart = Long.MAX_VALUE;
  private Optional<WrongPlay> counterexample = Optional.empty();

  /** Prepares a pass over games with so many vertices. */
  public Sweep(int vertices) {
    this.vertices = vertices;
  }

  /** Returns the tally of the smaller sizes, with either this size or its first fault added. */
  public Tally run(SearchSpace space, Shard shard, Tally smaller, Execution execution) {
    long size = space.size().longValueExact();
    long chunk = Math.max(1, Math.min(MAX_CHUNK, size / WANTED_CHUNKS));
    long chunks = (size + chunk - 1) / chunk;
    tally = smaller;
    execution.forEachPart(
        Phrases.vertices(vertices),
        (chunks + shard.count() - shard.index()) / shard.count(),
        () -> {
          SearchSpace.Checker checker = space.newChecker();
          return part -> {
            long first = (part * shard.count() + shard.index() - 1) * chunk;
            return check(checker, part, first, Math.min(size, first + chunk));
          };
        });
    return counterexample.map(smaller::failing).orElse(tally);
  }

  private boolean check(SearchSpace.Checker checker, long part, long first, long end) {
    checker.games = 0;
    checker.evenWins = 0;
    Optional<WrongPlay> found = Optional.empty();
    for (long index = first; index < end && found.isEmpty(); index++) {
      found = checker.check(index);
    }
    synchronized (this) {
      tally = tally.plus(end - first, checker.games, checker.evenWins, vertices);
      if (found.isPresent() && part < failedPart) {
        failedPart = part;
        counterexample = found;
      }
    }
    return found.isEmpty();
  }
}
