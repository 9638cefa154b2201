package org.sepaut.verify.blocks;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sepaut.construct.Execution;
import org.sepaut.verify.blocks.EffectRow.Offer;

/**
 * An antichain of rows. One row subsumes another if it has a larger effect, spends no more of any
 * bound, and is closed whenever the other is. Rows must be offered by increasing weight.
 *
 * <p>Most offers are subsumed, and that is found out for a batch at a time on all threads. The rest
 * are taken in their order, so what is kept does not depend on the threads. If rows are {@linkplain
 * EffectPrecision#MERGED merged}, a batch is all offers of one weight, and they are merged first.
 */
final class RowAntichain {
  private static final int NONE = -1;
  private static final int MAX_BATCH = 1024;
  private static final int SETS_IN_A_BATCH = 1 << 17;

  /** What an offer costs beside its effect. */
  private static final int STEPS_FOR_AN_OFFER = 50;

  /** An offer with its stored effect, and the {@link Effect#profile} of that. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Keyed(Offer offer, Effect effect, long[] profile) {}

  /** What the rows that are merged into one have in common. */
  private record Sort(IntList cost, boolean isClosed) {
    Sort(int[] cost, boolean isClosed) {
      this(IntArrayList.wrap(cost), isClosed);
    }
  }

  private final Evaluator evaluator;
  private final Meter meter;
  private final EffectPrecision precision;
  private final int sets;
  private final List<Offer> batch = new ArrayList<>();
  private final List<EffectRow> kept = new ArrayList<>();

  /** The profiles of the rows that are kept, one after another. */
  private long[] profiles = new long[0];

  /** Where the rows of the present weight start. */
  private int firstOfWeight;

  RowAntichain(Evaluator evaluator, EffectPrecision precision) {
    this.evaluator = evaluator;
    this.precision = precision;
    meter = evaluator.meter();
    sets = Math.max(1, evaluator.entries().states.length);
  }

  void startNextWeight() {
    firstOfWeight = kept.size();
  }

  void offer(Offer row, Execution execution) {
    meter.work(STEPS_FOR_AN_OFFER);
    batch.add(row);
    if (precision == EffectPrecision.EXACT
        && batch.size() >= Math.min(MAX_BATCH, SETS_IN_A_BATCH / sets)) {
      sift(execution);
    }
  }

  /** Returns the rows that are kept of the present weight. */
  List<EffectRow> latest(Execution execution) {
    if (!batch.isEmpty()) {
      sift(execution);
    }
    return List.copyOf(kept.subList(firstOfWeight, kept.size()));
  }

  /** Unites the offers of each sort, with the row of that sort if one is kept already. */
  private List<Offer> merged() {
    Map<Sort, List<Effect.Recipe>> sorts = new LinkedHashMap<>();
    for (Offer row : batch) {
      sorts
          .computeIfAbsent(new Sort(row.cost(), row.isClosed()), sort -> new ArrayList<>())
          .add(row.recipe());
    }
    for (EffectRow row : kept.subList(firstOfWeight, kept.size())) {
      List<Effect.Recipe> recipes = sorts.get(new Sort(row.cost(), row.isClosed()));
      if (recipes != null) {
        recipes.add(row.effect()::addTo);
      }
    }
    List<Offer> rows = new ArrayList<>();
    sorts.forEach(
        (sort, recipes) ->
            rows.add(
                new Offer(
                    Effect.union(recipes),
                    sort.cost().toIntArray(),
                    sort.isClosed(),
                    IntList.of(),
                    IntList.of())));
    return rows;
  }

  private void sift(Execution execution) {
    List<Offer> offers = precision == EffectPrecision.MERGED ? merged() : batch;
    meter.work((long) offers.size() * kept.size() / 4);
    List<Effect> effects =
        evaluator.evaluate(offers.stream().map(Offer::recipe).toList(), execution);
    @Nullable Keyed[] survivors = new Keyed[offers.size()];
    Evaluator.inTasks(
        survivors.length,
        4 * sets + kept.size(),
        execution,
        () -> {
          // Neighbouring offers are alike, so what subsumed the last one is asked first.
          int[] last = {NONE};
          return index -> {
            Offer offer = offers.get(index);
            Effect effect = effects.get(index);
            if (last[0] == NONE
                || !kept.get(last[0]).subsumes(effect, offer.cost(), offer.isClosed())) {
              // Merged rows are too few and too large for profiles to pay.
              Keyed row =
                  new Keyed(
                      offer,
                      effect,
                      precision == EffectPrecision.MERGED
                          ? new long[Profile.WORDS]
                          : effect.profile());
              last[0] = subsumer(row, 0);
              survivors[index] = last[0] == NONE ? row : null;
            }
          };
        });
    batch.clear();
    int known = kept.size();
    for (Keyed row : survivors) {
      if (row != null && subsumer(row, known) == NONE) {
        EffectRow stored = row.offer().with(row.effect());
        known -= dropSubsumed(stored, row.profile(), known);
        add(stored, row.profile());
      }
    }
  }

  /**
   * Returns a row from index {@code first} on that subsumes this one, or {@link #NONE}. The latest
   * rows have the largest effects, and are asked first.
   */
  private int subsumer(Keyed row, int first) {
    for (int other = kept.size() - 1; other >= first; other--) {
      if (Profile.isNoLower(profiles, other * Profile.WORDS, row.profile(), 0)
          && kept.get(other).subsumes(row.effect(), row.offer().cost(), row.offer().isClosed())) {
        return other;
      }
    }
    return NONE;
  }

  /**
   * Drops the rows that a new one subsumes, and returns how many of them stood before {@code mark}.
   */
  private int dropSubsumed(EffectRow row, long[] profile, int mark) {
    int width = Profile.WORDS;
    int end = firstOfWeight;
    int dropped = 0;
    for (int other = firstOfWeight; other < kept.size(); other++) {
      EffectRow old = kept.get(other);
      if (Profile.isNoLower(profile, 0, profiles, other * width)
          && row.subsumes(old.effect(), old.cost(), old.isClosed())) {
        dropped += other < mark ? 1 : 0;
        meter.hold(-old.effect().bytes());
      } else if (end++ < other) {
        kept.set(end - 1, old);
        System.arraycopy(profiles, other * width, profiles, (end - 1) * width, width);
      }
    }
    kept.subList(end, kept.size()).clear();
    return dropped;
  }

  private void add(EffectRow row, long[] profile) {
    int width = Profile.WORDS;
    meter.hold(row.effect().bytes());
    profiles = LongArrays.grow(profiles, (kept.size() + 1) * width);
    System.arraycopy(profile, 0, profiles, kept.size() * width, width);
    kept.add(row);
  }

  int size() {
    return kept.size();
  }
}
