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
import org.sepaut.verify.graph.RowGraph;

/** All rows of a class for one winner, by increasing weight. */
final class Rows {
  private final Level.Setting setting;
  private final List<Level> levels = new ArrayList<>();
  private final Row empty;

  /** The weights below this one have been tried. */
  private int weight;

  private int heaviest;

  Rows(StateOrder order, Bounds bounds, Player winner, Effort effort) {
    setting = new Level.Setting(order, winner, new Prices(bounds, winner), effort);
    Entries entries = Entries.initial(order);
    Entries all = Entries.all(order);
    for (int colour : IntArrays.reverse(bounds.letters())) {
      Level level = new Level(setting, colour, entries);
      levels.add(level);
      entries = level.makesLoops() && entries != all ? entries.insideLoop(order, colour) : all;
    }
    Collections.reverse(levels);
    // Even's plays go wrong only in a loop, and end there.
    empty =
        new Row(
            Effect.empty(order, entries),
            setting.prices().nothing(),
            winner == Player.EVEN,
            IntList.of());
  }

  /** Tries the next weight, and returns a shortest of its wrong rows. */
  Optional<RowGraph> next(Execution execution) {
    List<Row> rows = weight == 0 ? List.of(empty) : List.of();
    for (Level level : levels) {
      rows = level.grow(rows, execution);
      heaviest = rows.isEmpty() ? heaviest : weight;
    }
    weight++;
    return rows.stream()
        .filter(row -> row.isClosed() && row.effect().isWrongFromStart())
        .min(Comparator.comparingInt(row -> row.colours().size()))
        .map(row -> new RowGraph(row.colours().toIntArray(), setting.winner()));
  }

  int nextWeight() {
    return weight;
  }

  /**
   * A new row is at most two known ones and a vertex, so after a long enough pause none can come.
   */
  boolean isDone() {
    return weight > Math.min(setting.prices().maxWeight, 2L * heaviest + 1);
  }

  long maxWeight() {
    return setting.prices().maxWeight;
  }

  long effects() {
    return levels.stream().mapToLong(Level::size).sum();
  }
}
