package org.sepaut.verify;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Colours;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Execution;
import org.sepaut.construct.GameClass;
import org.sepaut.construct.LimitException;
import org.sepaut.construct.Parity;
import org.sepaut.construct.Side;
import org.sepaut.construct.TransitionTable;
import org.sepaut.text.phrase.Phrases;
import org.sepaut.verify.game.Bounds;
import org.sepaut.verify.game.WrongPlay;
import org.sepaut.verify.plan.Budget;
import org.sepaut.verify.plan.Findings;
import org.sepaut.verify.plan.Plans;
import org.sepaut.verify.plan.Steps;
import org.sepaut.verify.search.Searcher;
import org.sepaut.verify.search.Tally;

/**
 * Checks by exhaustive search that an automaton separates all games up to some number of vertices.
 *
 * <p>It separates them if, in each game and from each vertex, it accepts all plays of a positional
 * winning strategy of Even, and none of one of Odd. Sizes are tried upwards, so a counterexample is
 * a smallest one. {@link #of} chooses the method and the size, and proves what a search leaves.
 */
public final class Search {
  /** The most vertices that a search takes, unless it is by {@link Method#BLOCKS}. */
  public static final int MAX_VERTICES = 62;

  /** How the games are covered. All give the same verdict and size of counterexample. */
  public enum Method {
    /** Through the largest graphs that a winning strategy can leave. Reaches much further. */
    STRATEGIES,
    /** By the definition: each two-player game is solved with and without the automaton. */
    GAMES,
    /**
     * Through the same graphs as {@link #STRATEGIES}, trying each effect that a part of one has on
     * the automaton only once. It first merges the effects that cost the same, which settles most
     * automata that separate in polynomial time. It needs no bound on all vertices. It cannot be
     * split, so its first shard is all of it.
     */
    BLOCKS;

    /** Returns what {@link Result#cases} counts under this method, in words. */
    public String cases() {
      return switch (this) {
        case GAMES -> "games up to renaming";
        case STRATEGIES -> "strategy graphs";
        case BLOCKS -> "effects of blocks";
      };
    }

    /** Returns the name in lower case. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * What a search found. After a failure the totals are those of the sizes below it.
   *
   * @param cases the strategy graphs, the games up to renaming, or the effects of blocks that were
   *     checked
   * @param games the labelled games that those stand for; 0 unless the method is {@link
   *     Method#GAMES}
   * @param evenWins the pairs of such a game and a vertex that Even wins
   * @param counterexample a smallest one in the shard, confirmed by independent code
   */
  public record Result(
      long cases, BigInteger games, BigInteger evenWins, Optional<Counterexample> counterexample) {
    /** Returns whether the automaton separates what was searched. */
    public Verdict verdict() {
      return counterexample.isPresent() ? Verdict.FAILS : Verdict.SEPARATES;
    }
  }

  /**
   * The size of a whole search.
   *
   * @param cases exactly how many it has
   * @param seconds roughly how long one core needs; the same figure on every machine
   */
  public record Estimate(BigInteger cases, double seconds) {}

  private final Convention convention;
  final Plans plans;
  final Bounds bounds;
  private final Method method;
  private final Searcher searcher;

  /**
   * Prepares a search over the games in the automaton's colours with at most so many vertices of
   * its {@link Convention#target}, which in the paper's convention are the even ones.
   */
  public Search(Automaton automaton, long evenVertices, Method method, Execution execution) {
    this(automaton, Bounds.counting(automaton, evenVertices), method, execution);
  }

  /**
   * Prepares a search over a class, which has the colours and parity of the automaton's convention.
   */
  public Search(Automaton automaton, GameClass games, Method method, Execution execution) {
    this(new Steps(automaton, execution), automaton, games, method);
  }

  Search(Steps steps, Automaton automaton, GameClass games, Method method) {
    convention = automaton.convention();
    bounds = Bounds.of(games, automaton);
    plans = new Plans(steps);
    this.method = method;
    searcher =
        method == Method.GAMES
            ? new Searcher(steps.automaton, bounds, method, steps.execution)
            : steps.searcher(bounds);
  }

  /** Returns the request to check an automaton's own class as {@code sepaut verify} does. */
  public static SearchRequest of(Automaton automaton) {
    return new SearchRequest(
        automaton,
        Optional.empty(),
        OptionalLong.empty(),
        Optional.empty(),
        Execution.defaults(),
        warning -> {});
  }

  /**
   * Checks the whole class by {@link Method#BLOCKS}, whatever the method. Without a bound on all
   * vertices, a counterexample need not be a smallest one.
   *
   * @throws LimitException past the memory, with the size that was covered
   */
  public Result runWholeClass() {
    return result(byBlocks(bounds));
  }

  /**
   * Returns whether the automaton has few enough states for {@link Method#BLOCKS} to pay even where
   * merged effects do not settle the class.
   */
  public synchronized boolean suitsBlocks() {
    return plans.suitsBlocks();
  }

  /** Returns the result of a search that does not count games. */
  Result result(long cases, Optional<WrongPlay> fault) {
    return new Result(
        cases,
        BigInteger.ZERO,
        BigInteger.ZERO,
        fault.map(play -> new Counterexample(play, convention)));
  }

  Result result(Findings found) {
    return result(found.search().cases(), found.counterexample());
  }

  /** Searches by blocks, and throws if that gives up before it has the whole answer. */
  synchronized Findings byBlocks(Bounds within) {
    Findings found = plans.byBlocks().take(Findings.nothingOn(within));
    boolean hasAnswer =
        found.leavesNothing() || (found.fails() && !found.asked().boundsAllVertices());
    if (!hasAnswer) {
      throw new LimitException(
          found.stop().orElseThrow()
              + "."
              + (found.covered() > 0
                  ? " It did cover all games of the class with up to "
                      + Phrases.vertices(found.covered())
                      + ", and those are separated."
                  : " It covered no games.")
              + found
                  .counterexample()
                  .map(
                      play ->
                          " One of "
                              + Phrases.vertices(play.game().size())
                              + " is not, but it need not be a smallest one.")
                  .orElse(""));
    }
    return found;
  }

  /** Checks the games of the class with 1 to {@code vertices} vertices, or a shard of them. */
  public Result run(int vertices, Shard shard) {
    if (method == Method.BLOCKS && vertices >= 1) {
      return shard.index() == 1
          ? result(byBlocks(bounds.upTo(vertices)))
          : result(0, Optional.empty());
    }
    checkRange(vertices);
    Tally found = searcher.run(vertices, shard);
    return new Result(
        found.cases(),
        found.games(),
        convention.target() == Side.EVEN ? found.evenWins() : found.oddWins(),
        found.counterexample().map(play -> new Counterexample(play, convention)));
  }

  /**
   * Estimates a search from a seeded sample of each size, in about a second at most. What {@link
   * Method#BLOCKS} will take cannot be told beforehand, so it gets the figures of {@link
   * Method#STRATEGIES}.
   */
  public Estimate estimate(int vertices) {
    checkRange(vertices);
    return searcher.estimate(vertices);
  }

  /**
   * Returns the most vertices, at least 1 and within the class, whose estimate is within {@code
   * seconds}.
   */
  public int verticesWithin(double seconds) {
    return searcher.verticesWithin(seconds, MAX_VERTICES);
  }

  /**
   * Returns whether an automaton, taken for min-parity instead of max, separates all games of its
   * class with one or two vertices. It returns false if finding that out would take more than a
   * moment.
   */
  public static boolean passesAsMinParity(Automaton automaton, Execution execution) {
    Convention max = automaton.convention();
    Convention min = max.withGames(max.games().withParity(Parity.MIN));
    if (automaton.colours().highest() == Colours.MAX) {
      return false;
    }
    Automaton other =
        TransitionTable.of(
                min.paperColours(),
                automaton.size(),
                (state, letter) -> automaton.successor(state, max.toPaper(min.fromPaper(letter))))
            .describedAs(automaton.description(), min);
    return onTwoVertices(other, execution) == Verdict.SEPARATES;
  }

  /**
   * Returns whether an automaton gets a game of its class with one or two vertices wrong. It
   * returns false if finding that out would take more than a moment.
   */
  public static boolean failsOnTwoVertices(Automaton automaton, Execution execution) {
    return onTwoVertices(automaton, execution) == Verdict.FAILS;
  }

  private static Verdict onTwoVertices(Automaton automaton, Execution execution) {
    Search search =
        new Search(automaton, automaton.convention().games(), Method.STRATEGIES, execution);
    return search.estimate(2).seconds() <= Budget.HINT.seconds
        ? search.run(2, Shard.WHOLE).verdict()
        : Verdict.UNDECIDED;
  }

  private static void checkRange(int vertices) {
    if (vertices < 1 || vertices > MAX_VERTICES) {
      throw new IllegalArgumentException(
          "a search takes 1 to " + MAX_VERTICES + " vertices, not " + vertices);
    }
  }
}
