package org.sepaut.construct.witness.ranked;

import org.sepaut.construct.witness.Slot;
import org.sepaut.construct.witness.Witness;

/**
 * What each colour at one slot adds to the rank of a witness. A blank adds nothing, so the rank of
 * a prefix is also that of the witness which continues it with blanks.
 */
final class SlotRanks {

  final boolean takesEven;
  final boolean hasRoomAfterEven;

  /** By ceiling: the last entry in the order, and the first colour. */
  final int[] last;

  private final int[] first;

  /** By colour: the next one in the order. */
  private final int[] following;

  private final boolean takesOdd;
  private final int lowestOdd;
  private final int afterBlank;
  private final int afterOdd;
  private final int afterEven;

  /** By ceiling: the tails that start with a blank or an odd colour. */
  private final int[] firstEven;

  /** By colour: how far its tails are from those of colour 2. */
  private final int[] distance;

  /** Counts that overflow belong to slots that no state uses, so cutting them does no harm. */
  SlotRanks(TailCounts.Tails tails) {
    Slot slot = tails.slot();
    takesEven = slot.takesEven();
    takesOdd = slot.takesOdd();
    hasRoomAfterEven = slot.hasRoomAfterEven();
    lowestOdd = slot.space().lowestOdd();
    afterBlank = Slot.index(slot.place() - 1, slot.tightAfterBlank());
    afterOdd = Slot.index(slot.place() - 1, slot.tightAfterOdd());
    afterEven = Slot.index(slot.place() - 1, slot.tight());
    firstEven = new int[tails.blank().length];
    distance = new int[firstEven.length];
    last = new int[firstEven.length];
    first = new int[firstEven.length];
    following = new int[firstEven.length];
    for (int m = 0; m < firstEven.length; m++) {
      firstEven[m] = (int) (tails.blank()[m] + tails.odd()[m]);
      distance[m] = (int) (Witness.isEven(m) ? tails.even()[m - 1] : -tails.odd()[m]);
      last[m] = colours(m) == 0 ? Witness.BLANK : colourAt(m, colours(m) - 1);
      first[m] = colourAt(m, 0);
      following[m] = Witness.isEven(m) ? m + 2 : m > lowestOdd ? m - 2 : 2;
    }
  }

  /**
   * Returns how many tails under {@code ceiling} come before those that start with {@code colour}.
   */
  int offset(int ceiling, int colour) {
    return firstEven[ceiling] + distance[colour];
  }

  /** Returns the next entry in the order {@code _ < .. < 5 < 3 < 2 < 4 < ..}, which must exist. */
  int next(int ceiling, int entry) {
    return entry == Witness.BLANK ? first[ceiling] : following[entry];
  }

  /** Returns the index of the slot on the right once {@code entry} stands here. */
  int slotAfter(int entry) {
    if (entry == Witness.BLANK) {
      return afterBlank;
    }
    return Witness.isOdd(entry) ? afterOdd : afterEven;
  }

  /** Returns how many colours may stand here. */
  int colours(int ceiling) {
    return odds(ceiling) + (takesEven ? ceiling / 2 : 0);
  }

  /** Returns one of those colours by its position in their order, from 0. */
  int colourAt(int ceiling, int index) {
    return index < odds(ceiling)
        ? ((ceiling - 1) | 1) - 2 * index
        : 2 * (index - odds(ceiling) + 1);
  }

  private int odds(int ceiling) {
    return takesOdd ? Math.max(0, (ceiling + 1) / 2 - lowestOdd / 2) : 0;
  }
}
