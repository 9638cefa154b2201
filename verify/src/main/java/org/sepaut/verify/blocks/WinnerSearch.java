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
  private final EffectPrecision precision;
  private final Meter meter;
  private final Bounds wider;
  private RowsByWeight rows;
  private long heldByRows;
  private boolean isWidened;
  private boolean isStuck;
  private long covered;
  private long effectsBefore;

  WinnerSearch(
      TransitionTable automaton,
      Bounds bounds,
      StateOrder order,
      EffectPrecision precision,
      Meter meter,
      Execution execution) {
    this.automaton = automaton;
    this.bounds = bounds;
    this.order = order;
    this.precision = precision;
    this.meter = meter;
    winner = order.winner;
    long even = Math.min(bounds.even(), winner == Player.ODD ? bounds.chain() : bounds.vertices());
    isWidened = even != Long.MAX_VALUE;
    wider = isWidened ? bounds.withEvenOnly(even) : bounds;
    rows = new RowsByWeight(order, wider, precision, meter, execution);
  }

  /** Goes one weight further, and returns a game of the class that the automaton gets wrong. */
  Optional<WrongRow> advance(Execution execution) {
    int weight = rows.nextWeight();
    long held = meter.bytes();
    Optional<EffectRow> row =
        rows.next(
            execution.within(
                "blocks", Math.min(weight, rows.maxWeight()), 0, rows.maxWeight() + 1));
    heldByRows += meter.bytes() - held;
    if (row.isEmpty()) {
      // A game that Odd wins has an odd vertex beside those that the wider class counts.
      covered =
          rows.isDone()
              ? Long.MAX_VALUE
              : Math.max(covered, weight + (isWidened && winner == Player.ODD ? 1L : 0));
      return Optional.empty();
    }
    if (precision == EffectPrecision.MERGED && (!isWidened || wider.equals(bounds))) {
      isStuck = true;
    } else if (isWidened) {
      isWidened = false;
      effectsBefore = rows.effects();
      meter.hold(-heldByRows);
      rows = new RowsByWeight(order, bounds, precision, meter, execution);
    } else {
      covered = Long.MAX_VALUE;
    }
    return precision == EffectPrecision.MERGED
        ? Optional.empty()
        : WrongRow.of(new RowGraph(row.get().colours().toIntArray(), winner), automaton, bounds);
  }

  /** Returns whether a merged row of the class is wrong, so that going on could show nothing. */
  boolean isStuck() {
    return isStuck;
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
