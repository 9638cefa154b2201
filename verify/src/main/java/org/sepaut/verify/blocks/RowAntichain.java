package org.sepaut.verify.blocks;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sepaut.construct.Execution;

/**
 * An antichain of rows. One row subsumes another if it has a larger effect, spends no more of any
 * bound, and is closed whenever the other is. Rows must be offered by increasing weight.
 *
 * <p>Most offers are subsumed, and that is found out for a batch at a time on all threads. The rest
 * are taken in their order, so what is kept does not depend on the threads.
 */
final class RowAntichain {
  /** The parts of an effect whose sizes are compared before the effects are. */
  private static final int PARTS = 8;

  private static final int MAX_BATCH = 1024;
  private static final int WORDS_IN_A_BATCH = 1 << 21;
  private static final int WORDS_IN_A_TASK = 1 << 13;

  /** A row with a quick filter: numbers that are each no lower in any row that subsumes it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Keyed(EffectRow row, int[] key) {}

  private final Budget budget;
  private final int words;
  private final List<Supplier<EffectRow>> batch = new ArrayList<>();
  private final List<Keyed> kept = new ArrayList<>();
  private int[] keys = new int[0];

  /** Where the rows of the present weight start. */
  private int firstOfWeight;

  /** Starts empty, for effects that take so many {@code long}s. */
  RowAntichain(int words, Budget budget) {
    this.words = words;
    this.budget = budget;
  }

  void startNextWeight() {
    firstOfWeight = kept.size();
  }

  void offer(Supplier<EffectRow> row, Execution execution) {
    batch.add(row);
    if (batch.size() >= Math.min(MAX_BATCH, Math.max(4, WORDS_IN_A_BATCH / words))) {
      sift(execution);
    }
  }

  /** Returns the rows that are kept of the present weight. */
  List<EffectRow> latest(Execution execution) {
    sift(execution);
    return kept.subList(firstOfWeight, kept.size()).stream().map(Keyed::row).toList();
  }

  private void sift(Execution execution) {
    budget.work(batch.size() * (100 + 8L * words + kept.size()));
    @Nullable Keyed[] survivors = new Keyed[batch.size()];
    int each = Math.max(1, WORDS_IN_A_TASK / (words + kept.size()));
    execution.forEachPart(
        "blocks",
        (batch.size() + each - 1) / each,
        () ->
            part -> {
              for (int i = (int) part * each;
                  i < Math.min(survivors.length, (part + 1) * each);
                  i++) {
                Keyed row = keyed(batch.get(i).get());
                survivors[i] = isSubsumed(row, 0) ? null : row;
              }
              return true;
            });
    batch.clear();
    int known = kept.size();
    for (Keyed row : survivors) {
      if (row != null && !isSubsumed(row, known)) {
        known -= dropSubsumed(row, known);
        add(row);
      }
    }
  }

  private static Keyed keyed(EffectRow row) {
    int[] key = Arrays.copyOf(row.effect().sizes(PARTS), PARTS + 1 + row.cost().length);
    key[PARTS] = row.isClosed() ? 1 : 0;
    for (int bound = 0; bound < row.cost().length; bound++) {
      key[PARTS + 1 + bound] = -row.cost()[bound];
    }
    return new Keyed(row, key);
  }

  /**
   * Returns whether a row from index {@code first} on subsumes this one. The latest rows have the
   * largest effects, and are asked first.
   */
  private boolean isSubsumed(Keyed row, int first) {
    int width = row.key().length;
    for (int other = kept.size() - 1; other >= first; other--) {
      if (isNoLower(keys, other * width, row.key(), 0, width)
          && kept.get(other).row().effect().covers(row.row().effect())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isNoLower(int[] a, int atA, int[] b, int atB, int width) {
    int signs = 0;
    for (int i = 0; i < width; i++) {
      signs |= a[atA + i] - b[atB + i];
    }
    return signs >= 0;
  }

  /**
   * Drops the rows that a new one subsumes, and returns how many of them stood before {@code mark}.
   */
  private int dropSubsumed(Keyed row, int mark) {
    int width = row.key().length;
    int end = firstOfWeight;
    int dropped = 0;
    for (int other = firstOfWeight; other < kept.size(); other++) {
      if (isNoLower(row.key(), 0, keys, other * width, width)
          && row.row().effect().covers(kept.get(other).row().effect())) {
        dropped += other < mark ? 1 : 0;
        budget.hold(-bytes());
      } else if (end++ < other) {
        kept.set(end - 1, kept.get(other));
        System.arraycopy(keys, other * width, keys, (end - 1) * width, width);
      }
    }
    kept.subList(end, kept.size()).clear();
    return dropped;
  }

  private void add(Keyed row) {
    int width = row.key().length;
    budget.hold(bytes());
    keys = IntArrays.grow(keys, (kept.size() + 1) * width);
    System.arraycopy(row.key(), 0, keys, kept.size() * width, width);
    kept.add(row);
  }

  /** Returns about what one row takes. */
  private long bytes() {
    return (long) Long.BYTES * words + 400;
  }

  int size() {
    return kept.size();
  }
}
