package org.sepaut.verify.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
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
 * their {@link Effect}s on the automaton is kept, so the cost grows with the square of the states
 * and with the number of effects, and not with the number of games. Under a bound on all vertices
 * its counterexample is a smallest one.
 */
public final class BlockSearch {
  /** An effect is a matrix of bits, so with more states only very small games are in reach. */
  private static final int SUITABLE_STATES = 4000;

  /**
   * How far the search got.
   *
   * @param wrong a confirmed counterexample
   * @param effects how many were kept
   * @param covered up to how many vertices all games have passed, if it stopped short
   * @param stop why it stopped short, if it did
   * @param byEvenVertices whether the bounds on even vertices were enough for the result
   */
  public record Coverage(
      Optional<WrongRow> wrong,
      long effects,
      long covered,
      Optional<String> stop,
      boolean byEvenVertices) {
    public Optional<WrongPlay> counterexample() {
      return wrong.map(WrongRow::play);
    }

    public boolean separates() {
      return wrong.isEmpty() && stop.isEmpty();
    }
  }

  private final TransitionTable automaton;
  private final TransitionTable minimal;

  private final Execution execution;

  public BlockSearch(TransitionTable automaton, Execution execution) {
    this.automaton = automaton;
    this.execution = execution;
    minimal = Derived.minimised(automaton, execution);
  }

  /** Returns the steps that come before the first row, to order the states of an automaton. */
  public static long setupSteps(Automaton automaton) {
    return (long) Math.min(Long.MAX_VALUE / 2.0, 4.0 * automaton.size() * automaton.transitions());
  }

  /** Returns whether the minimal automaton is small enough for this search to pay. */
  public boolean suits() {
    return minimal.size() <= SUITABLE_STATES;
  }

  /** Searches the games that some players win, with about {@code maxSteps} steps at the most. */
  public Coverage run(Bounds bounds, Set<Player> winners, long maxSteps) {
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
          searches.add(new WinnerSearch(minimal, bounds, winner, budget));
        }
      }
      for (covered = covered(searches);
          covered < sizeToCover(bounds, best);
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
