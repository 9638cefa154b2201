package org.sepaut.verify.blocks;

/**
 * A quick test that one {@link Effect} does not cover another. Fill each set with all that is below
 * its members, and cut the resulting matrix of bits into parts. The <i>profile</i> is the number of
 * bits in each part, so an effect that covers another has no less in any. Four of the numbers are
 * packed into a {@code long}, and are compared by one subtraction.
 */
final class Profile {
  static final int WORDS = 5;

  private static final int PARTS = WORDS * Long.SIZE / Short.SIZE;

  /** The top bit of each number is left free, and shows whether the subtraction had to borrow. */
  private static final long GUARDS = 0x8000_8000_8000_8000L;

  private Profile() {}

  static long[] of(StateSets[] slices, int sets, StateOrder order) {
    long[] filled = new long[order.words];
    int wordsInAPart = sets * order.words / PARTS + 1;
    long[] counts = new long[PARTS];
    int part = 0;
    int room = wordsInAPart;
    for (StateSets slice : slices) {
      for (int set = 0; set < slice.size(); set++) {
        for (long word : slice.filled(set, order, filled)) {
          counts[part] += Long.bitCount(word);
          if (--room == 0) {
            room = wordsInAPart;
            part++;
          }
        }
      }
    }
    int scale =
        Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(64L * wordsInAPart) - (Short.SIZE - 1));
    long[] packed = new long[WORDS];
    for (part = 0; part < PARTS; part++) {
      packed[part % WORDS] |= counts[part] >> scale << (part / WORDS * Short.SIZE);
    }
    return packed;
  }

  static boolean isNoLower(long[] a, int atA, long[] b, int atB) {
    for (int word = 0; word < WORDS; word++) {
      if ((((a[atA + word] | GUARDS) - b[atB + word]) & GUARDS) != GUARDS) {
        return false;
      }
    }
    return true;
  }
}
