package org.sepaut.verify.blocks;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sepaut.construct.Execution;
import org.sepaut.verify.Player;
import org.sepaut.verify.game.Bounds;

/**
 * Enumerates the rows of a class for one winner, by increasing {@linkplain BoundCosts weight}, with
 * one {@link ColourLevel} for each colour.
 */
final class RowsByWeight {
  private final ColourLevel.Setting setting;
  private final List<ColourLevel> levels = new ArrayList<>();
  private final EffectRow empty;

  /** The weights below this one have been tried. */
  private int weight;

  private int heaviest;

  RowsByWeight(
      StateOrder order,
      Bounds bounds,
      EffectPrecision precision,
      Meter meter,
      Execution execution) {
    Player winner = order.winner;
    setting = new ColourLevel.Setting(order, new BoundCosts(bounds, winner), precision, meter);
    EntryStates entries = EntryStates.initial(order);
    boolean isInLoop = false;
    for (int colour : IntArrays.reverse(bounds.letters())) {
      ColourLevel level = new ColourLevel(setting, colour, entries, isInLoop);
      levels.add(level);
      entries = level.lowerEntries();
      isInLoop |= level.makesLoops();
    }
    Collections.reverse(levels);
    // Even's plays go wrong only in a loop, and end there.
    empty =
        new EffectRow(
            new Evaluator(order, entries, meter).evaluate(List.of(Effect.EMPTY), execution).get(0),
            setting.costs().nothing(),
            winner == Player.EVEN,
            IntList.of());
  }

  /** Tries the next weight, and returns a shortest of its wrong rows. */
  Optional<EffectRow> next(Execution execution) {
    List<EffectRow> rows = weight == 0 ? List.of(empty) : List.of();
    for (ColourLevel level : levels) {
      rows = level.grow(rows, execution);
      heaviest = rows.isEmpty() ? heaviest : weight;
    }
    weight++;
    return rows.stream()
        .filter(row -> row.isClosed() && row.effect().isWrongFromStart())
        .min(Comparator.comparingInt(row -> row.colours().size()));
  }

  int nextWeight() {
    return weight;
  }

  /**
   * Returns whether no new row can come. One is made of at most two known rows and a vertex, so
   * none weighs over twice the heaviest and one.
   */
  boolean isDone() {
    return weight > Math.min(setting.costs().maxWeight, 2L * heaviest + 1);
  }

  long maxWeight() {
    return setting.costs().maxWeight;
  }

  long effects() {
    return levels.stream().mapToLong(ColourLevel::size).sum();
  }
}
