package org.sepaut.verify.confirm;

import it.unimi.dsi.fastutil.ints.IntList;

/**
 * The second half of a certificate: for each state some vectors, such that every word that leads
 * there, and could be a play of a winning strategy of Odd, has one of them or a higher one.
 *
 * <p>With {@code h} even colours, a <i>chain vector</i> has the {@code 2h} entries {@code open[2h],
 * ..., open[4], open[2] = usable[2], usable[4], ..., usable[2h], longest}, which never fall. It is
 * stored as those, or by length: entry {@code k - 1} then says how many of them are at least {@code
 * k}. After that comes a count for each of {@link Layout#counted}: how often that colour was read
 * since a higher one.
 *
 * <p>A <i>size vector</i> has two numbers for each odd {@code j}, from {@code 2h + 1} down to 1:
 * {@code restart}, and {@code 2 * used + fresh}. They speak of the {@code j}-block, the longest
 * suffix with no colour above {@code j}. By its end {@code used} vertices are spent, a coming
 * {@code j} sets the lower blocks back to {@code restart}, and {@code fresh} is 1 if it has no
 * {@code j} yet.
 */
public interface Antichains {
  /**
   * How vectors are stored.
   *
   * @param evens the number of even colours; for chains at least 1
   * @param entries how many numbers hold the chains or the sizes
   * @param stride how far apart vectors are
   */
  record Layout(int evens, boolean byLength, int entries, IntList counted, int stride) {}

  Layout layout();

  /** Returns the array that holds a state's vectors, one after another. */
  int[] array(int state);

  int start(int state);

  int end(int state);
}
