package org.sepaut.verify.blocks;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sepaut.construct.Execution;

/**
 * The rows that no other makes needless, by having a larger effect, spending no more of any bound,
 * and being closed if they are. Rows must be offered by increasing weight.
 *
 * <p>Most offers are needless, and that is found out for a batch at a time on all threads. The rest
 * are taken in their order, so what is kept does not depend on the threads.
 */
final class UsefulRows {
  /** The parts of an effect whose sizes are compared before the effects are. */
  private static final int PARTS = 8;

  private static final int MAX_BATCH = 1024;
  private static final int WORDS_IN_A_BATCH = 1 << 21;
  private static final int WORDS_IN_A_TASK = 1 << 13;

  /** A row with its key: numbers that are each no lower in a row that makes it needless. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Keyed(Row row, int[] key) {}

  private final Effort effort;
  private final int words;
  private final List<Supplier<Row>> batch = new ArrayList<>();
  private final List<Keyed> kept = new ArrayList<>();
  private int[] keys = new int[0];

  /** Where the rows of the present weight start. */
  private int firstOfWeight;

  /** Takes the length of an effect. */
  UsefulRows(int words, Effort effort) {
    this.words = words;
    this.effort = effort;
  }

  void startNextWeight() {
    firstOfWeight = kept.size();
  }

  void offer(Supplier<Row> row, Execution execution) {
    batch.add(row);
    if (batch.size() >= Math.min(MAX_BATCH, Math.max(4, WORDS_IN_A_BATCH / words))) {
      sift(execution);
    }
  }

  /** Returns those of the present weight. */
  List<Row> latest(Execution execution) {
    sift(execution);
    return kept.subList(firstOfWeight, kept.size()).stream().map(Keyed::row).toList();
  }

  private void sift(Execution execution) {
    effort.work(batch.size() * (100 + 8L * words + kept.size()));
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
                survivors[i] = isNeedless(row, 0) ? null : row;
              }
              return true;
            });
    batch.clear();
    int known = kept.size();
    for (Keyed row : survivors) {
      if (row != null && !isNeedless(row, known)) {
        known -= dropNeedless(row, known);
        add(row);
      }
    }
  }

  private static Keyed keyed(Row row) {
    int[] key = Arrays.copyOf(row.effect().sizes(PARTS), PARTS + 1 + row.cost().length);
    key[PARTS] = row.isClosed() ? 1 : 0;
    for (int bound = 0; bound < row.cost().length; bound++) {
      key[PARTS + 1 + bound] = -row.cost()[bound];
    }
    return new Keyed(row, key);
  }

  /** The latest rows have the largest effects, and are asked first. */
  private boolean isNeedless(Keyed row, int first) {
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
   * Drops the rows that a new one makes needless, and returns how many stood before {@code mark}.
   */
  private int dropNeedless(Keyed row, int mark) {
    int width = row.key().length;
    int end = firstOfWeight;
    int dropped = 0;
    for (int other = firstOfWeight; other < kept.size(); other++) {
      if (isNoLower(row.key(), 0, keys, other * width, width)
          && row.row().effect().covers(kept.get(other).row().effect())) {
        dropped += other < mark ? 1 : 0;
        effort.hold(-bytes());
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
    effort.hold(bytes());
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
