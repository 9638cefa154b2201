package org.sepaut.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Execution;
import org.sepaut.construct.GameClass;
import org.sepaut.construct.LimitException;
import org.sepaut.construct.Side;
import org.sepaut.text.phrase.Phrases;

/**
 * A {@link Search} of an automaton's own class, with the method and the size chosen as {@code
 * sepaut verify} chooses them. The choices rest on counted steps, so they are the same on every
 * machine.
 */
public final class SearchPlan {
  /** The work on one core that decides the size, when none is given. */
  private static final double DEFAULT_SECONDS = 8;

  private static final double SECONDS_FOR_A_FIRST_LOOK = 1;
  private static final double SECONDS_WORTH_A_NOTE = 20;
  private static final double SECONDS_WORTH_A_WARNING = 600;

  /**
   * Past this, blocks replace strategies. It is ten minutes on two cores, whatever cores there are.
   */
  private static final double SECONDS_FOR_BLOCKS = 2 * SECONDS_WORTH_A_WARNING;

  private final Search search;
  private final Side target;
  private final Shard shard;
  private final boolean isAllOpen;
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private Search.Method method;
  private GameClass games;
  private Optional<Search.Result> earlyFailure = Optional.empty();

  /**
   * Makes the plan, which may take about a second's search.
   *
   * @param named the method, or nothing for strategies unless only blocks would finish
   * @param vertices the most vertices, or nothing for a few seconds' worth; blocks then cover the
   *     whole class
   * @param part the shard to search, if the search is split
   */
  public SearchPlan(
      Automaton automaton,
      Optional<Search.Method> named,
      OptionalLong vertices,
      Optional<Shard> part,
      Execution execution) {
    method = named.orElse(Search.Method.STRATEGIES);
    games = automaton.convention().games();
    games = vertices.isPresent() ? games.withVertices(vertices.getAsLong()) : games;
    target = automaton.convention().target();
    shard = part.orElse(Shard.WHOLE);
    search = new Search(automaton, games, method, execution);
    boolean mayTakeBlocks = named.isEmpty() && part.isEmpty();
    isAllOpen = mayTakeBlocks && vertices.isEmpty();
    if (mayTakeBlocks && vertices.orElse(0) > Search.MAX_VERTICES) {
      switchToBlocks("strategies go up to " + Search.MAX_VERTICES + " vertices");
    } else if (method != Search.Method.BLOCKS) {
      planSize(
          vertices,
          mayTakeBlocks,
          Math.min(execution.threads(), Runtime.getRuntime().availableProcessors()));
    }
  }

  private void planSize(OptionalLong given, boolean mayTakeBlocks, int cores) {
    int vertices = Math.toIntExact(given.orElseGet(() -> search.verticesWithin(DEFAULT_SECONDS)));
    if (given.isEmpty()) {
      notes.add(
          "searching games of up to "
              + Phrases.vertices(vertices)
              + "; --vertices sets another size");
    }
    Search.Estimate estimate = search.estimate(vertices);
    if (estimate.seconds() > SECONDS_WORTH_A_NOTE && search.suitsBlocks()) {
      if (mayTakeBlocks && estimate.seconds() > SECONDS_FOR_BLOCKS) {
        switchToBlocks(
            "strategies would take roughly "
                + Phrases.duration(estimate.seconds())
                + " on one core");
        return;
      }
      notes.add(
          "--method blocks covers the same games, and is usually far faster for an automaton this"
              + " small");
    }
    games = games.withVertices(vertices);
    double seconds = estimate.seconds() / shard.count() / cores;
    if (seconds > SECONDS_WORTH_A_WARNING) {
      warnings.add(
          "this search has "
              + estimate.cases()
              + " "
              + method.cases()
              + ", and "
              + (shard.count() > 1 ? "this shard " : "")
              + "will take roughly "
              + Phrases.duration(seconds)
              + " unless it fails early. Lower --vertices, or split it with --shard.");
    }
  }

  /** Looks at the small games by strategies first, since a small fault ends that search at once. */
  private void switchToBlocks(String reason) {
    earlyFailure =
        Optional.of(search.run(search.verticesWithin(SECONDS_FOR_A_FIRST_LOOK), shard))
            .filter(result -> result.verdict() == Verdict.FAILS);
    if (earlyFailure.isEmpty()) {
      method = Search.Method.BLOCKS;
      notes.add(
          reason
              + ", so searching by blocks. That may be costly too, in time and in memory; 'prove'"
              + " usually answers at once");
    }
  }

  /** Returns the method. */
  public Search.Method method() {
    return method;
  }

  /** Returns the class that the result is for. */
  public GameClass games() {
    return games;
  }

  /** Returns the part of the class that is searched. */
  public Shard shard() {
    return shard;
  }

  /** Returns a sentence for each choice that the user should know of before the search starts. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Returns a sentence if the search will take very long. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns whether the games are too small to have more vertices than the automaton counts. */
  public boolean missesTheBound() {
    return games.vertices().orElse(Long.MAX_VALUE) <= games.bound(target).orElse(-1);
  }

  /** Returns whether the size chosen here misses the bound, and blocks would probably not. */
  public boolean wouldGoFurtherByBlocks() {
    return isAllOpen && missesTheBound() && search.suitsBlocks();
  }

  /**
   * Runs the search.
   *
   * @throws LimitException past the memory, with the size that was covered
   */
  public Search.Result run() {
    return earlyFailure.orElseGet(
        () ->
            method == Search.Method.BLOCKS && shard.index() == 1
                ? search.runWholeClass()
                : search.run((int) Math.min(Integer.MAX_VALUE, games.vertices().orElse(1)), shard));
  }
}
