package org.sepaut.export.listed;

import org.sepaut.construct.table.Tables;

/**
 * How arrays that fill with states grow. The announced number of states spares most copying and
 * waste, but is never trusted for more than a few times what has been listed.
 *
 * @param announced the header's number of states, or less than 0
 */
record ArrayGrowth(int announced) {
  static final ArrayGrowth UNANNOUNCED = new ArrayGrowth(-1);

  private static final int MAX_FACTOR = 8;

  /** Returns a length of at least {@code needed}, which is what so many states take. */
  int capacity(int needed, int states) {
    double likely = announced >= states ? 1.05 * needed / states * announced : 1.5 * needed;
    while (likely > (double) MAX_FACTOR * needed) {
      likely /= MAX_FACTOR;
    }
    return (int) Math.min(Tables.MAX_LENGTH, Math.max(likely, 1.1 * needed) + 16);
  }
}
