package org.sepaut.verify.blocks;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.sepaut.construct.Execution;
import org.sepaut.verify.Player;

/**
 * The useful rows with colours up to one, by weight.
 *
 * <p>If the colour has the winner's parity, its loop may as well take in all that comes before it,
 * and all that follows. So such a row is one loop round a lower row. Otherwise the colour's
 * vertices stand between lower rows.
 */
final class Level {
  /** What all levels of a search share. */
  record Setting(StateOrder order, Player winner, Prices prices, Effort effort) {}

  private final Setting setting;
  private final int colour;
  private final int[] price;
  private final int step;
  private final Entries entries;
  private final UsefulRows useful;
  private final List<List<Row>> byWeight = new ArrayList<>();

  /** By the weight of the lower row: what this level's rows are made of. */
  private final List<List<Row>> pieces = new ArrayList<>();

  Level(Setting setting, int colour, Entries entries) {
    this.setting = setting;
    this.colour = colour;
    this.entries = entries;
    price = setting.prices().of(colour);
    step = setting.prices().weight(colour);
    useful =
        new UsefulRows(
            Math.max(1, entries.states.length * setting.order().words), setting.effort());
  }

  boolean makesLoops() {
    return Player.favouredBy(colour) == setting.winner();
  }

  /** Takes the lower rows of the next weight, and returns this level's. */
  List<Row> grow(List<Row> lower, Execution execution) {
    int weight = byWeight.size();
    useful.startNextWeight();
    pieces.add(lower);
    if (makesLoops()) {
      for (Row inner : weight < step ? List.<Row>of() : pieces.get(weight - step)) {
        setting
            .prices()
            .sum(price, inner.cost())
            .ifPresent(cost -> useful.offer(() -> loop(inner, cost), execution));
      }
    }
    for (Row row : lower) {
      useful.offer(() -> restricted(row), execution);
    }
    if (!makesLoops()) {
      pieces.set(
          weight, weight + step > setting.prices().maxWeight ? List.of() : afterVertex(lower));
      for (int first = 0; first < weight; first++) {
        extend(byWeight.get(first), pieces.get(weight - step - first), execution);
      }
      if (step == 0) {
        extendForFree(execution);
      }
    }
    byWeight.add(useful.latest(execution));
    return byWeight.get(weight);
  }

  private Row loop(Row inner, int[] cost) {
    return new Row(
        inner.effect().loop(colour, entries, setting.winner()),
        cost,
        true,
        Row.join(IntList.of(colour), inner.colours()));
  }

  private Row restricted(Row row) {
    return row.effect().hasEntries(entries)
        ? row
        : new Row(row.effect().restrictedTo(entries), row.cost(), row.isClosed(), row.colours());
  }

  /** Puts a vertex of this colour before each lower row. */
  private List<Row> afterVertex(List<Row> lower) {
    StateOrder order = setting.order();
    Effect vertex = Effect.vertex(order, Entries.all(order), colour);
    List<Row> rows = new ArrayList<>();
    for (Row row : lower) {
      setting
          .prices()
          .sum(price, row.cost())
          .ifPresent(
              cost -> {
                setting.effort().hold((long) Long.BYTES * order.size * order.words);
                rows.add(
                    new Row(
                        vertex.then(row.effect()),
                        cost,
                        row.isClosed(),
                        Row.join(IntList.of(colour), row.colours())));
              });
    }
    return rows;
  }

  private void extend(List<Row> firsts, List<Row> seconds, Execution execution) {
    for (Row first : firsts) {
      for (Row second : seconds) {
        setting
            .prices()
            .sum(first.cost(), second.cost())
            .ifPresent(
                cost ->
                    useful.offer(
                        () ->
                            new Row(
                                first.effect().then(second.effect()),
                                cost,
                                second.isClosed(),
                                Row.join(first.colours(), second.colours())),
                        execution));
      }
    }
  }

  /** Free vertices add no weight, so they are added until they add nothing else. */
  private void extendForFree(Execution execution) {
    Set<Row> extended = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Row> fresh;
    do {
      fresh = useful.latest(execution).stream().filter(extended::add).toList();
      extend(fresh, pieces.get(0), execution);
    } while (!fresh.isEmpty());
  }

  int size() {
    return useful.size();
  }
}
