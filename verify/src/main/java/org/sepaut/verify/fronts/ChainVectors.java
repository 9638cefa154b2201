package org.sepaut.verify.proof;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.sepaut.construct.Automaton;
import org.sepaut.verify.confirm.Fronts;
import org.sepaut.verify.game.Bounds;

/**
 * All that matters about the even chains of a word, and how a further colour changes it. {@link
 * Fronts} says how it is stored; of the two ways, the shorter is taken. Lengths stop at a ceiling.
 */
final class ChainVectors {
  /** The numbers in a vector. */
  final int width;

  private final int evens;
  private final int ceiling;
  private final boolean byLength;
  private final int entries;
  private final int[] counted;
  private final long[] caps;

  /** Tells lengths up to {@code limit} apart, and counts some colours against their caps. */
  ChainVectors(Automaton automaton, long limit, int[] counted, Bounds bounds) {
    evens = Math.max(1, automaton.colours().highest() / 2);
    // No state needs a word as long as the automaton is large.
    ceiling = (int) Math.min(limit, automaton.won()) + 1;
    byLength = ceiling < 2 * evens;
    entries = byLength ? ceiling : 2 * evens;
    this.counted = counted;
    caps = Arrays.stream(counted).mapToLong(bounds::most).toArray();
    width = entries + counted.length;
  }

  Fronts.Layout layout(int stride) {
    return new Fronts.Layout(evens, byLength, entries, IntList.of(counted), stride);
  }

  /** Stores the vector after a colour. Returns false if that colour has then passed its cap. */
  boolean step(int[] from, int at, int colour, int[] to) {
    System.arraycopy(from, at, to, 0, width);
    if (byLength) {
      stepByLength(to, colour / 2, colour % 2 == 0);
    } else {
      stepByEntry(to, colour / 2, colour % 2 == 0);
    }
    for (int index = 0; index < counted.length && counted[index] <= colour; index++) {
      to[entries + index] = counted[index] < colour ? 0 : to[entries + index] + 1;
      if (to[entries + index] > caps[index]) {
        return false;
      }
    }
    return true;
  }

  private void stepByEntry(int[] vector, int half, boolean even) {
    int first = evens - half;
    if (even) {
      int length = Math.min(ceiling, vector[evens + half - 2] + 1);
      for (int i = first; i < entries && vector[i] < length; i++) {
        vector[i] = length;
      }
    } else {
      int survivor = first == 0 ? 0 : vector[first - 1];
      for (int i = first; i <= evens + half - 2; i++) {
        vector[i] = survivor;
      }
    }
  }

  private void stepByLength(int[] vector, int half, boolean even) {
    int fromUsable = evens - half + 2;
    int fromOpen = evens + half;
    for (int i = 0; i < entries; i++) {
      boolean usable = vector[i] >= fromUsable;
      if (even) {
        vector[i] = Math.max(vector[i], fromOpen);
      } else if (usable && vector[i] <= fromOpen) {
        vector[i] = fromUsable - 1;
      }
      if (!usable) {
        return;
      }
    }
  }

  int longest(int[] vector, int at) {
    if (!byLength) {
      return vector[at + entries - 1];
    }
    int length = 0;
    while (length < entries && vector[at + length] > 0) {
      length++;
    }
    return length;
  }
}
