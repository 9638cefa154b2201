package org.sepaut.verify.blocks;

import java.util.Optional;
import org.sepaut.construct.Execution;
import org.sepaut.construct.TransitionTable;
import org.sepaut.verify.Player;
import org.sepaut.verify.game.Bounds;
import org.sepaut.verify.graph.RowGraph;

/**
 * Searches the games of a class that one player wins.
 *
 * <p>It first searches the wider class that bounds only the even vertices, where the antichains are
 * far smaller. Only if that class has a fault does it search the class itself.
 */
final class WinnerSearch {
  private final TransitionTable automaton;
  private final Bounds bounds;
  private final Player winner;
  private final StateOrder order;
  private final Budget budget;
  private RowsByWeight rows;
  private long heldByRows;
  private boolean isWidened;
  private long covered;
  private long effectsBefore;

  WinnerSearch(TransitionTable automaton, Bounds bounds, Player winner, Budget budget) {
    this.automaton = automaton;
    this.bounds = bounds;
    this.winner = winner;
    this.budget = budget;
    budget.work(BlockSearch.setupSteps(automaton));
    // The order, the pairs that it is found from, and a few effects on their way.
    budget.hold(2L * automaton.size() * automaton.size());
    order = new StateOrder(automaton, bounds.letters(), winner);
    long even = Math.min(bounds.even(), winner == Player.ODD ? bounds.chain() : bounds.vertices());
    isWidened = even != Long.MAX_VALUE;
    rows = new RowsByWeight(order, isWidened ? bounds.withEvenOnly(even) : bounds, winner, budget);
  }

  /** Goes one weight further, and returns a game of the class that the automaton gets wrong. */
  Optional<WrongRow> advance(Execution execution) {
    int weight = rows.nextWeight();
    long held = budget.bytes();
    Optional<RowGraph> row =
        rows.next(
            execution.within(
                "blocks", Math.min(weight, rows.maxWeight()), 0, rows.maxWeight() + 1));
    heldByRows += budget.bytes() - held;
    if (row.isEmpty()) {
      // A game that Odd wins has an odd vertex beside those that the wider class counts.
      covered =
          rows.isDone()
              ? Long.MAX_VALUE
              : Math.max(covered, weight + (isWidened && winner == Player.ODD ? 1L : 0));
      return Optional.empty();
    }
    if (isWidened) {
      isWidened = false;
      effectsBefore = rows.effects();
      budget.hold(-heldByRows);
      rows = new RowsByWeight(order, bounds, winner, budget);
    } else {
      covered = Long.MAX_VALUE;
    }
    return WrongRow.of(row.get(), automaton, bounds);
  }

  /**
   * Returns up to how many vertices no game is left that could be smaller than one it has returned.
   */
  long covered() {
    return covered;
  }

  boolean isWidened() {
    return isWidened;
  }

  long effects() {
    return effectsBefore + rows.effects();
  }
}
