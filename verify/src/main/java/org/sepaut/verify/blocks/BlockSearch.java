package org.sepaut.verify.blocks;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Derived;
import org.sepaut.construct.Execution;
import org.sepaut.construct.TransitionTable;
import org.sepaut.verify.Player;
import org.sepaut.verify.confirm.Replay;
import org.sepaut.verify.game.Bounds;
import org.sepaut.verify.game.WrongPlay;

/**
 * Decides whether an automaton separates a class, by covering the same graphs as the search by
 * strategies. Each graph is a row of vertices, built here from smaller rows. Only an antichain of
 * their {@link Effect}s on the automaton is kept. If the rows are {@linkplain Keeping#MERGED
 * merged}, the time is polynomial in the states, the colours and the bound. Otherwise it grows with
 * the number of effects, and under a bound on all vertices a counterexample is a smallest one.
 */
public final class BlockSearch {
  /** About how many steps two cores take in a second. */
  public static final long STEPS_IN_A_SECOND = 300_000_000;

  /** With more states, the exact search reaches only very small games. */
  private static final int SUITABLE_STATES = 4000;

  /**
   * How far the search got.
   *
   * @param wrong a confirmed counterexample
   * @param effects how many were kept
   * @param covered up to how many vertices all games have passed, if it stopped short
   * @param stop which of its means it ran out of, if any
   * @param byEvenVertices whether the bounds on even vertices were enough for the result
   */
  public record Coverage(
      Optional<WrongRow> wrong,
      long effects,
      long covered,
      Optional<String> stop,
      boolean byEvenVertices) {
    /** What a search has shown that was not even begun. */
    public static final Coverage NOTHING =
        new Coverage(Optional.empty(), 0, 0, Optional.empty(), false);

    public Optional<WrongPlay> counterexample() {
      return wrong.map(WrongRow::play);
    }

    public boolean separates() {
      return wrong.isEmpty() && covered == Long.MAX_VALUE;
    }
  }

  private final TransitionTable automaton;
  private final TransitionTable minimal;
  private final Execution execution;

  /** The orders found so far, which take long for a large automaton. */
  private final Map<Half, StateOrder> orders = new HashMap<>();

  private record Half(Player winner, IntList letters) {}

  public BlockSearch(TransitionTable automaton, Execution execution) {
    this.automaton = automaton;
    this.execution = execution;
    minimal = Derived.minimised(automaton, execution);
  }

  /**
   * Returns the fewest steps that come before the first row, to order the states of an automaton.
   */
  public static long setupSteps(Automaton automaton) {
    return (long) automaton.size() * automaton.size();
  }

  /** Returns whether ordering the states will leave a good part of some steps for the rows. */
  public boolean beginsWithin(long steps) {
    return 8 * setupSteps(minimal) <= steps;
  }

  /** Returns whether the minimal automaton is small enough for this search to pay. */
  public boolean suits() {
    return minimal.size() <= SUITABLE_STATES;
  }

  /**
   * Searches the games that some players win: with merged rows, and if those are wrong, with exact
   * ones. These get about {@code maxSteps} steps at the most, and the merged ones an eighth of
   * that.
   */
  public Coverage run(Bounds bounds, Set<Player> winners, long maxSteps) {
    Coverage merged = run(bounds, winners, Keeping.MERGED, maxSteps / 8);
    if (merged.separates()) {
      return merged;
    }
    Coverage exact = run(bounds, winners, Keeping.EXACT, maxSteps);
    return exact.wrong().isEmpty() && exact.covered() < merged.covered()
        ? new Coverage(Optional.empty(), merged.effects(), merged.covered(), exact.stop(), false)
        : exact;
  }

  /** Searches with one way of keeping rows. Merged ones give no counterexample. */
  public synchronized Coverage run(
      Bounds bounds, Set<Player> winners, Keeping keeping, long maxSteps) {
    if (minimal.size() > StateOrder.MAX_STATES) {
      return new Coverage(
          Optional.empty(),
          0,
          0,
          Optional.of(
              "takes at most "
                  + StateOrder.MAX_STATES
                  + " states, and this automaton has "
                  + minimal.size()
                  + " even when minimised"),
          false);
    }
    Budget budget = new Budget(maxSteps);
    List<WinnerSearch> searches = new ArrayList<>();
    Optional<WrongRow> best = Optional.empty();
    Optional<String> stop = Optional.empty();
    long covered = 0;
    try {
      for (Player winner : Player.values()) {
        if (winners.contains(winner)
            && Arrays.stream(bounds.letters())
                .anyMatch(colour -> Player.favouredBy(colour) == winner)) {
          StateOrder order =
              orders.computeIfAbsent(
                  new Half(winner, IntList.of(bounds.letters())),
                  half -> new StateOrder(minimal, bounds.letters(), winner, budget));
          searches.add(new WinnerSearch(minimal, bounds, order, keeping, budget, execution));
        }
      }
      for (covered = covered(searches);
          covered < sizeToCover(bounds, best) && searches.stream().noneMatch(WinnerSearch::isStuck);
          covered = covered(searches)) {
        Optional<WrongRow> found =
            Collections.min(searches, Comparator.comparingLong(WinnerSearch::covered))
                .advance(execution);
        best = found.isPresent() && size(found) < size(best) ? found : best;
      }
    } catch (Budget.Spent e) {
      stop = Optional.ofNullable(e.getMessage());
    } catch (OutOfMemoryError e) {
      // The search keeps its own account, but cannot know what else the heap holds.
      searches.clear();
      stop = Optional.ofNullable(Budget.outOfMemory(Runtime.getRuntime().maxMemory()).getMessage());
    }
    best.ifPresent(found -> Replay.confirm(found.play(), automaton, bounds, execution));
    return new Coverage(
        best,
        searches.stream().mapToLong(WinnerSearch::effects).sum(),
        covered,
        stop,
        searches.stream().allMatch(WinnerSearch::isWidened));
  }

  private static long covered(List<WinnerSearch> searches) {
    return searches.stream().mapToLong(WinnerSearch::covered).min().orElse(Long.MAX_VALUE);
  }

  private static long size(Optional<WrongRow> found) {
    return found.map(wrong -> (long) wrong.play().game().size()).orElse(Long.MAX_VALUE);
  }

  /** Once a game is known, only a bound on all vertices asks for a smaller one. */
  private static long sizeToCover(Bounds bounds, Optional<WrongRow> best) {
    return best.isEmpty() ? Long.MAX_VALUE : bounds.boundsAllVertices() ? size(best) - 1 : 0;
  }
}
