package org.sepaut.verify.search;

import java.math.BigInteger;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.sepaut.construct.Execution;
import org.sepaut.construct.LimitException;
import org.sepaut.construct.TransitionTable;
import org.sepaut.verify.Search;
import org.sepaut.verify.Shard;
import org.sepaut.verify.confirm.Replay;
import org.sepaut.verify.game.Bounds;

/**
 * Checks all games of a class up to some size, the smallest first, in the paper's dialect. It also
 * estimates the time for that from a seeded sample. {@link Search} is its public face.
 */
public final class Searcher {
  private static final int MAX_CASE_BITS = 62;
  private static final int SAMPLES = 256;
  private static final double SAMPLING_NANOS = 2e7;

  private final TransitionTable automaton;
  private final Bounds bounds;
  private final Search.Method method;
  private final Execution execution;

  /**
   * The estimated seconds for one case, by size. Choosing a size and estimating it share these
   * samples.
   */
  private final Map<Integer, Double> sampled = new ConcurrentHashMap<>();

  public Searcher(
      TransitionTable automaton, Bounds bounds, Search.Method method, Execution execution) {
    this.automaton = automaton;
    this.bounds = bounds;
    this.method = method;
    this.execution = execution;
  }

  /**
   * Checks the sizes from 1 up, until one fails. The totals then are those of the sizes below it.
   */
  public Tally run(int vertices, Shard shard) {
    Tally tally = Tally.NOTHING;
    for (int size = 1; size <= vertices && tally.counterexample().isEmpty(); size++) {
      SearchSpace space = space(size);
      if (!isNumberable(space)) {
        throw new LimitException(
            "games of " + size + " vertices are more than 2^62 cases, too many to search");
      }
      tally = new Sweep(size).run(space, shard, tally, execution);
    }
    tally.counterexample().ifPresent(play -> Replay.confirm(play, automaton, bounds, execution));
    return tally;
  }

  public Search.Estimate estimate(int vertices) {
    BigInteger cases = BigInteger.ZERO;
    double seconds = 0;
    double perCase = 0;
    for (int size = 1; size <= vertices; size++) {
      SearchSpace space = space(size);
      perCase = isNumberable(space) ? secondsPerCase(size, space) : perCase;
      cases = cases.add(space.size());
      seconds += perCase * space.size().doubleValue();
    }
    return new Search.Estimate(cases, seconds);
  }

  public int verticesWithin(double seconds, long wanted) {
    int most =
        (int) Math.max(1, Math.min(Math.min(wanted, Search.MAX_VERTICES), bounds.vertices()));
    double total = 0;
    for (int size = 1; size <= most; size++) {
      SearchSpace space = space(size);
      total +=
          isNumberable(space)
              ? secondsPerCase(size, space) * space.size().doubleValue()
              : Double.POSITIVE_INFINITY;
      if (total > seconds) {
        return Math.max(1, size - 1);
      }
    }
    return most;
  }

  private double secondsPerCase(int size, SearchSpace space) {
    return sampled.computeIfAbsent(size, key -> sample(space));
  }

  private static double sample(SearchSpace space) {
    long size = space.size().longValueExact();
    SplittableRandom random = new SplittableRandom(1);
    SearchSpace.Checker checker = space.newChecker();
    int samples = 0;
    for (;
        samples < Math.min(SAMPLES, size) && checker.estimatedNanos() < SAMPLING_NANOS;
        samples++) {
      checker.check(random.nextLong(size));
    }
    return checker.estimatedNanos() / 1e9 / Math.max(1, samples);
  }

  private SearchSpace space(int vertices) {
    return switch (method) {
      case STRATEGIES, BLOCKS -> new StrategyGraphs(automaton, bounds, vertices);
      case GAMES -> new AllGames(automaton, vertices, new SortedLabellings(bounds, vertices));
    };
  }

  private static boolean isNumberable(SearchSpace space) {
    return space.size().bitLength() <= MAX_CASE_BITS;
  }
}
