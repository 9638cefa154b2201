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
 * The antichain of rows whose colours go up to one colour, by their {@linkplain BoundCosts weight}.
 *
 * <p>If that colour has the winner's parity, its loop may as well take in all that comes before it
 * and all that follows, so such a row is one loop round a row of lower colours. Otherwise the
 * colour's vertices stand between rows of lower colours.
 */
final class ColourLevel {
  /** What all levels of a search share. */
  record Setting(StateOrder order, Player winner, BoundCosts costs, Budget budget) {}

  private final Setting setting;
  private final int colour;
  private final int[] price;
  private final int step;
  private final EntryStates entries;
  private final RowAntichain antichain;
  private final List<List<EffectRow>> byWeight = new ArrayList<>();

  /** By the weight of the lower row: what this level's rows are made of. */
  private final List<List<EffectRow>> pieces = new ArrayList<>();

  ColourLevel(Setting setting, int colour, EntryStates entries) {
    this.setting = setting;
    this.colour = colour;
    this.entries = entries;
    price = setting.costs().of(colour);
    step = setting.costs().weight(colour);
    antichain =
        new RowAntichain(
            Math.max(1, entries.states.length * setting.order().words), setting.budget());
  }

  boolean makesLoops() {
    return Player.favouredBy(colour) == setting.winner();
  }

  /** Takes the lower rows of the next weight, and returns this level's. */
  List<EffectRow> grow(List<EffectRow> lower, Execution execution) {
    int weight = byWeight.size();
    antichain.startNextWeight();
    pieces.add(lower);
    if (makesLoops()) {
      for (EffectRow inner : weight < step ? List.<EffectRow>of() : pieces.get(weight - step)) {
        setting
            .costs()
            .sum(price, inner.cost())
            .ifPresent(cost -> antichain.offer(() -> loop(inner, cost), execution));
      }
    }
    for (EffectRow row : lower) {
      antichain.offer(() -> restricted(row), execution);
    }
    if (!makesLoops()) {
      pieces.set(
          weight, weight + step > setting.costs().maxWeight ? List.of() : afterVertex(lower));
      for (int first = 0; first < weight; first++) {
        extend(byWeight.get(first), pieces.get(weight - step - first), execution);
      }
      if (step == 0) {
        extendForFree(execution);
      }
    }
    byWeight.add(antichain.latest(execution));
    return byWeight.get(weight);
  }

  private EffectRow loop(EffectRow inner, int[] cost) {
    return new EffectRow(
        inner.effect().loop(colour, entries, setting.winner()),
        cost,
        true,
        EffectRow.join(IntList.of(colour), inner.colours()));
  }

  private EffectRow restricted(EffectRow row) {
    return row.effect().hasEntries(entries)
        ? row
        : new EffectRow(
            row.effect().restrictedTo(entries), row.cost(), row.isClosed(), row.colours());
  }

  /** Puts a vertex of this colour before each lower row. */
  private List<EffectRow> afterVertex(List<EffectRow> lower) {
    StateOrder order = setting.order();
    Effect vertex = Effect.vertex(order, EntryStates.all(order), colour);
    List<EffectRow> rows = new ArrayList<>();
    for (EffectRow row : lower) {
      setting
          .costs()
          .sum(price, row.cost())
          .ifPresent(
              cost -> {
                setting.budget().hold((long) Long.BYTES * order.size * order.words);
                rows.add(
                    new EffectRow(
                        vertex.then(row.effect()),
                        cost,
                        row.isClosed(),
                        EffectRow.join(IntList.of(colour), row.colours())));
              });
    }
    return rows;
  }

  private void extend(List<EffectRow> firsts, List<EffectRow> seconds, Execution execution) {
    for (EffectRow first : firsts) {
      for (EffectRow second : seconds) {
        setting
            .costs()
            .sum(first.cost(), second.cost())
            .ifPresent(
                cost ->
                    antichain.offer(
                        () ->
                            new EffectRow(
                                first.effect().then(second.effect()),
                                cost,
                                second.isClosed(),
                                EffectRow.join(first.colours(), second.colours())),
                        execution));
      }
    }
  }

  /** Free vertices add no weight, so they are added until they add nothing else. */
  private void extendForFree(Execution execution) {
    Set<EffectRow> extended = Collections.newSetFromMap(new IdentityHashMap<>());
    List<EffectRow> fresh;
    do {
      fresh = antichain.latest(execution).stream().filter(extended::add).toList();
      extend(fresh, pieces.get(0), execution);
    } while (!fresh.isEmpty());
  }

  int size() {
    return antichain.size();
  }
}
