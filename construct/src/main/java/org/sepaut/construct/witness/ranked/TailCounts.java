package org.sepaut.construct.witness.ranked;

import java.util.Arrays;
import java.util.function.Consumer;
import org.sepaut.construct.witness.Slot;
import org.sepaut.construct.witness.Witness;
import org.sepaut.construct.witness.WitnessSpace;

/**
 * Counts the ways to finish a witness, place by place from the right, in O(c) additions for each.
 * These numbers give the rank of a witness.
 */
final class TailCounts {
  private TailCounts() {}

  /**
   * The tails that start at one slot. Arrays are indexed by a colour {@code m}.
   *
   * @param blank how many start with a blank and hold no colour above {@code m}
   * @param odd how many start with an odd colour up to {@code m}
   * @param even how many start with an even colour up to {@code m}
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Tails(Slot slot, long[] blank, long[] odd, long[] even) {
    long[] total() {
      long[] total = new long[blank.length];
      Arrays.setAll(total, m -> blank[m] + odd[m] + even[m]);
      return total;
    }
  }

  /**
   * Shows the tails of each slot in order of its index, and returns the number of witnesses. Once
   * that is sure to pass {@code limit}, it stops with some number above it.
   */
  static long count(WitnessSpace space, int limit, Consumer<Tails> visitor) {
    long[] free = new long[space.highest() + 1];
    Arrays.fill(free, 1);
    long[] tight = free;
    for (int place = 0; place < space.places(); place++) {
      // After blanks, each free tail makes a witness.
      if (free[space.highest()] > limit) {
        return free[space.highest()];
      }
      Tails freeTails = tails(new Slot(space, place, false), free, tight);
      Tails tightTails = tails(new Slot(space, place, true), free, tight);
      visitor.accept(freeTails);
      visitor.accept(tightTails);
      free = freeTails.total();
      tight = tightTails.total();
    }
    return tight[space.highest()];
  }

  /** Extends the counts for the place on the right, after a free and after a tight prefix. */
  private static Tails tails(Slot slot, long[] free, long[] tight) {
    WitnessSpace space = slot.space();
    long[] afterOdd = slot.tightAfterOdd() ? tight : free;
    long[] afterEven = slot.tight() ? tight : free;
    long[] odd = new long[free.length];
    long[] even = new long[free.length];
    for (int m = 1; m < free.length; m++) {
      boolean oddFits = Witness.isOdd(m) && m >= space.lowestOdd() && slot.takesOdd();
      boolean evenFits = Witness.isEven(m) && slot.takesEven();
      odd[m] = oddFits ? odd[m - 1] + afterOdd[space.ceilingAfter(m)] : odd[m - 1];
      even[m] = evenFits ? even[m - 1] + afterEven[m] : even[m - 1];
    }
    return new Tails(slot, slot.tightAfterBlank() ? tight : free, odd, even);
  }
}
