package org.sepaut.verify;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Execution;
import org.sepaut.construct.GameClass;
import org.sepaut.construct.LimitException;
import org.sepaut.construct.Side;
import org.sepaut.text.phrase.Phrases;
import org.sepaut.verify.Search.Method;
import org.sepaut.verify.plan.Budget;
import org.sepaut.verify.plan.Findings;

/**
 * A {@link Search} of an automaton's own class, as {@code sepaut verify} makes it. If neither a
 * method nor a shard is named, it takes up to three steps.
 *
 * <ol>
 *   <li>The search by blocks with merged effects, which usually covers the whole class.
 *   <li>If that leaves it open, the <i>main search</i>: by strategies, or by blocks if only those
 *       would finish. It finds a smallest counterexample. Unless a size is given, it takes a few
 *       seconds' worth of games.
 *   <li>If part of the class is still open, the exact search by blocks, and then the prover. Only a
 *       counterexample is taken from the prover, so "separates" always rests on a search.
 * </ol>
 *
 * <p>With a method or a shard there is only the main search. All choices and budgets rest on
 * counted steps, so they are the same on every machine that has the memory.
 */
public final class SearchPlan {
  /**
   * A search by strategies that was not needed, because blocks have covered all of it.
   *
   * @param games the class up to the size that it would have taken
   * @param graphs the strategy graphs of that class
   */
  public record Spared(GameClass games, BigInteger graphs) {}

  /** A result, with the method and the class that it is for. */
  private record Answer(Method method, GameClass games, Search.Result result) {}

  private final Search search;
  private final GameClass asked;
  private final Side target;
  private final Shard shard;
  private final int cores;
  private final boolean takesAllSteps;
  private final Method mainMethod;
  private final GameClass mainGames;
  private final boolean isSizeGiven;
  private @Nullable Answer answer;

  /**
   * Makes the plan.
   *
   * @param named the method, or nothing to have it chosen
   * @param vertices the most vertices, or nothing for the whole class. A named method other than
   *     blocks then covers a few seconds' worth.
   * @param part the shard to search, if the search is split
   */
  public SearchPlan(
      Automaton automaton,
      Optional<Method> named,
      OptionalLong vertices,
      Optional<Shard> part,
      Execution execution) {
    GameClass own = automaton.convention().games();
    asked = vertices.isPresent() ? own.withVertices(vertices.getAsLong()) : own;
    target = automaton.convention().target();
    cores = Math.min(execution.threads(), Runtime.getRuntime().availableProcessors());
    shard = part.orElse(Shard.WHOLE);
    takesAllSteps = named.isEmpty() && part.isEmpty();
    search = new Search(automaton, asked, named.orElse(Method.STRATEGIES), execution);
    isSizeGiven = vertices.isPresent();

    boolean byBlocks = named.equals(Optional.of(Method.BLOCKS));
    long size = byBlocks ? 0 : vertices.orElseGet(() -> search.verticesWithin(Budget.WAIT.seconds));
    byBlocks |= takesAllSteps && search.plans.needsBlocks(search.bounds, size);
    mainMethod = byBlocks ? Method.BLOCKS : named.orElse(Method.STRATEGIES);
    mainGames = byBlocks ? asked : asked.withVertices(size);
  }

  private static long mostVertices(GameClass games) {
    return games.mostVertices().orElse(Long.MAX_VALUE);
  }

  private int mainSize() {
    return (int) Math.min(Integer.MAX_VALUE, mainGames.vertices().orElse(1));
  }

  private List<String> warningIfLong(int cores) {
    Search.Estimate estimate = search.estimate(mainSize());
    double seconds = estimate.seconds() / shard.count() / cores;
    if (seconds > Budget.WORTH_A_WARNING.seconds) {
      return List.of(
          "this search has "
              + estimate.cases()
              + " "
              + mainMethod.cases()
              + ", and "
              + (shard.count() > 1 ? "this shard " : "")
              + "will take roughly "
              + Phrases.duration(seconds)
              + " unless it fails early. Lower --vertices, split it with --shard, or try "
              + (takesAllSteps ? "'prove'." : "--method blocks."));
    }
    return List.of();
  }

  private synchronized Answer answer() {
    if (answer == null) {
      answer = takesAllSteps ? allSteps() : new Answer(mainMethod, mainGames, mainSearch());
    }
    return answer;
  }

  private Search.Result mainSearch() {
    return mainMethod == Method.BLOCKS && shard.index() == 1
        ? search.runWholeClass()
        : search.run(mainSize(), shard);
  }

  private Answer allSteps() {
    Findings found =
        search.plans.verify(search.bounds, isSizeGiven).take(Findings.nothingOn(search.bounds));
    Method method = found.search().method();
    boolean isMain =
        method == mainMethod
            && found.counterexample().stream()
                .allMatch(play -> play.game().size() <= mostVertices(mainGames));
    return new Answer(
        method,
        isMain
            ? mainGames
            : found.verdict() == Verdict.UNDECIDED ? asked.withVertices(found.covered()) : asked,
        search.result(mainMethod == Method.BLOCKS ? Search.requireFinished(found) : found));
  }

  private boolean leavesOpen(Answer found) {
    return found.result().verdict() == Verdict.SEPARATES
        && mostVertices(found.games()) < mostVertices(asked);
  }

  /** Returns whether the method and the class of the result are known before the search. */
  private boolean isForeseen() {
    return !takesAllSteps;
  }

  /**
   * Runs the search, once.
   *
   * @throws LimitException if the main search is by blocks and outgrows the memory, with the size
   *     that was covered
   */
  public Search.Result run() {
    return answer().result();
  }

  /** Returns the method of the result. If that depends on the third step, it runs the search. */
  public Method method() {
    return isForeseen() ? mainMethod : answer().method();
  }

  /** Returns the class that the result is for. If that depends on the third step, it runs it. */
  public GameClass games() {
    return isForeseen() ? mainGames : answer().games();
  }

  /** Returns the part of the class that is searched. */
  public Shard shard() {
    return shard;
  }

  /**
   * Runs the search, and returns whether its verdict holds for all that was asked: the automaton's
   * class, up to the size if one was given. A counterexample always does, and one shard of several
   * that finds none never does.
   */
  public boolean coversWholeClass() {
    return run().verdict() == Verdict.FAILS || (shard.count() == 1 && shortfall().isEmpty());
  }

  /** Runs the search, and returns a sentence if it found no fault but left larger games open. */
  public Optional<String> shortfall() {
    return Optional.of(answer())
        .filter(this::leavesOpen)
        .map(
            found ->
                "only the games of up to "
                    + Phrases.vertices(mostVertices(found.games()))
                    + " were searched, which is not the whole class; 'prove' covers the rest");
  }

  /** Runs the search, and returns the main search by strategies if blocks have covered it. */
  public Optional<Spared> spared() {
    return Optional.of(mainGames)
        .filter(games -> mainMethod == Method.STRATEGIES && method() == Method.BLOCKS)
        .filter(games -> run().verdict() == Verdict.SEPARATES)
        .map(games -> new Spared(games, search.estimate(mainSize()).cases()));
  }

  /** Returns a sentence for each choice that the user should know of before the search starts. */
  public List<String> notes() {
    return List.of();
  }

  /** Returns a sentence if the search will take very long. */
  public List<String> warnings() {
    return takesAllSteps || mainMethod == Method.BLOCKS ? List.of() : warningIfLong(cores);
  }

  /** Returns whether the games are too small to have more vertices than the automaton counts. */
  public boolean missesTheBound() {
    return games().vertices().orElse(Long.MAX_VALUE) <= asked.bound(target).orElse(-1);
  }

  /**
   * Returns false.
   *
   * @deprecated The plan tries blocks itself. {@link #coversWholeClass} says how far it got.
   */
  @Deprecated(since = "0.7.0")
  @SuppressWarnings("InlineMeSuggester") // Callers should ask another question.
  public boolean wouldGoFurtherByBlocks() {
    return false;
  }
}
