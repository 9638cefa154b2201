package org.sepaut.verify.antichains;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.sepaut.construct.Automaton;
import org.sepaut.verify.confirm.Antichains;
import org.sepaut.verify.game.Bounds;

/**
 * Sums up the even chains of a word in a vector, and updates that as colours are read. An <i>even
 * chain</i> is a selection of even colours from the word, in order, with nothing between two
 * neighbours that is higher than both. For each even colour {@code d} there are two lengths:
 *
 * <ul>
 *   <li>{@code open[d]}, of the longest chain that ends in {@code d} or higher, with nothing above
 *       its last colour since;
 *   <li>{@code usable[d]}, of the longest chain that a coming {@code d} would extend.
 * </ul>
 *
 * <p>With {@code h} even colours, the entries are {@code open[2h], ..., open[2] = usable[2], ...,
 * usable[2h]} and then the longest chain of all. They never fall from left to right. So if the
 * lengths are few and the colours many, the vector is stored <i>by length</i>: number {@code k}
 * then says how many entries exceed {@code k}. After that comes a count for each even colour with a
 * cap. A step takes time linear in the stored numbers.
 */
final class ChainVectors implements WordMeasure {
  /** How many numbers a vector has. */
  final int width;

  /** The number of even colours. */
  private final int evens;

  /** Longer chains are stored as this length, since they are past the limit of the search. */
  private final int ceiling;

  private final boolean byLength;

  /** How many of the stored numbers hold lengths. The counts of colours follow them. */
  private final int entries;

  /** The even colours with a cap, in increasing order, and below their caps. */
  private final int[] counted;

  private final long[] caps;

  /** Tells lengths up to {@code limit} apart, and counts some colours against their caps. */
  ChainVectors(Automaton automaton, long limit, int[] counted, Bounds bounds) {
    evens = Math.max(1, automaton.colours().highest() / 2);
    // A shortest word to any state is shorter than the number of states, and so are its chains.
    ceiling = (int) Math.min(limit, automaton.won()) + 1;
    byLength = ceiling < 2 * evens;
    entries = byLength ? ceiling : 2 * evens;
    this.counted = counted;
    caps = Arrays.stream(counted).mapToLong(bounds::most).toArray();
    width = entries + counted.length;
  }

  /** Returns the position of {@code open[d]}. Those for lower colours follow it. */
  private int open(int d) {
    return evens - d / 2;
  }

  /** Returns the position of {@code usable[d]}. Those for lower colours come before it. */
  private int usable(int d) {
    return evens + d / 2 - 2;
  }

  @Override
  public boolean step(int[] from, int at, int colour, int[] to) {
    System.arraycopy(from, at, to, 0, width);
    if (colour % 2 == 0) {
      extend(to, colour);
    } else {
      outrank(to, colour);
    }
    return keepsCaps(to, colour);
  }

  /**
   * An even {@code x} makes a chain of length {@code usable[x] + 1}. That raises {@code open[x]}
   * and all entries after it.
   */
  private void extend(int[] vector, int x) {
    if (byLength) {
      int length = Math.min(ceiling, lengthAt(vector, usable(x)) + 1);
      for (int k = 0; k < length; k++) {
        vector[k] = Math.max(vector[k], entriesFrom(open(x)));
      }
    } else {
      int length = Math.min(ceiling, vector[usable(x)] + 1);
      for (int i = open(x); i < entries && vector[i] < length; i++) {
        vector[i] = length;
      }
    }
  }

  /**
   * An odd {@code x} sets {@code open[d]} and {@code usable[d]} below it to {@code open[x + 1]}.
   */
  private void outrank(int[] vector, int x) {
    boolean isHighest = x > 2 * evens;
    if (byLength) {
      int survivor = isHighest ? 0 : lengthAt(vector, open(x + 1));
      for (int k = survivor; k < entries && vector[k] >= entriesFrom(usable(x - 1)); k++) {
        vector[k] = entriesFrom(usable(x - 1) + 1);
      }
    } else {
      int survivor = isHighest ? 0 : vector[open(x + 1)];
      for (int i = open(x - 1); i <= usable(x - 1); i++) {
        vector[i] = survivor;
      }
    }
  }

  /**
   * Returns how many entries there are from a position on. A vector that is stored by length holds
   * such counts.
   */
  private int entriesFrom(int position) {
    return 2 * evens - position;
  }

  /** Returns an entry of a vector that is stored by length. */
  private int lengthAt(int[] vector, int position) {
    int length = 0;
    while (length < entries && vector[length] >= entriesFrom(position)) {
      length++;
    }
    return length;
  }

  /**
   * Counts a colour against its cap, and returns whether the cap holds. A higher colour sets the
   * count back to 0.
   */
  private boolean keepsCaps(int[] vector, int colour) {
    for (int index = 0; index < counted.length && counted[index] <= colour; index++) {
      vector[entries + index] = counted[index] < colour ? 0 : vector[entries + index] + 1;
      if (vector[entries + index] > caps[index]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the length of the longest even chain so far. */
  @Override
  public int value(int[] vector, int at) {
    if (!byLength) {
      return vector[at + entries - 1];
    }
    int length = 0;
    while (length < entries && vector[at + length] > 0) {
      length++;
    }
    return length;
  }

  @Override
  public boolean isNoWorse(int[] a, int atA, int[] b, int atB) {
    int signs = 0;
    for (int i = 0; i < width; i++) {
      signs |= b[atB + i] - a[atA + i];
    }
    return signs >= 0;
  }

  @Override
  public int[] initial() {
    return new int[width];
  }

  @Override
  public boolean mayEndIn(int colour) {
    return true;
  }

  @Override
  public String task() {
    return "even chains";
  }

  @Override
  public Antichains.Layout layout(int stride) {
    return new Antichains.Layout(evens, byLength, entries, IntList.of(counted), stride);
  }
}
