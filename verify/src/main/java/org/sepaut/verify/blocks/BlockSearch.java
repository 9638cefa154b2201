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
 * their {@link Effect}s on the automaton is kept. If the rows are {@linkplain
 * EffectPrecision#MERGED merged}, the time is polynomial in the states, the colours and the bound.
 * Otherwise it grows with the number of effects, and under a bound on all vertices a counterexample
 * is a smallest one.
 */
public final class BlockSearch {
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

  /** Returns the same for the minimal automaton, which is the one that is searched. */
  public long setupSteps() {
    return setupSteps(minimal);
  }

  /** Searches with one precision. Merged effects give no counterexample. */
  public synchronized Coverage run(
      Bounds bounds, Set<Player> winners, EffectPrecision precision, long maxSteps) {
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
    Meter meter = new Meter(maxSteps);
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
                  half -> new StateOrder(minimal, bounds.letters(), winner, meter));
          searches.add(new WinnerSearch(minimal, bounds, order, precision, meter, execution));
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
    } catch (Meter.Spent e) {
      stop = Optional.ofNullable(e.getMessage());
    } catch (OutOfMemoryError e) {
      // The search keeps its own account, but cannot know what else the heap holds.
      searches.clear();
      stop = Optional.ofNullable(Meter.outOfMemory(Runtime.getRuntime().maxMemory()).getMessage());
    }
    best.ifPresent(found -> Replay.confirm(found.play(), automaton, bounds, execution));
    return new Coverage(
        best,
        searches.stream().mapToLong(WinnerSearch::effects).sum(),
        best.isEmpty() ? covered : Math.min(covered, sizeToCover(bounds, best)),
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
