package org.sepaut.verify.confirm;

import java.util.Arrays;
import org.sepaut.verify.game.Bounds;

/** The step of a chain vector, entry by entry. Any numbers will do, since they are lower bounds. */
final class ChainDefinition implements MeasureDefinition {
  private final Antichains.Layout layout;
  private final Bounds bounds;
  private final int[] counted;
  private final long[] caps;

  ChainDefinition(Antichains.Layout layout, Bounds bounds) {
    this.layout = layout;
    this.bounds = bounds;
    counted = layout.counted().toIntArray();
    caps = Arrays.stream(counted).mapToLong(bounds::most).toArray();
  }

  @Override
  public boolean fits() {
    return layout.evens() == Math.max(1, bounds.colours().highest() / 2)
        && (layout.byLength() ? layout.entries() >= 0 : layout.entries() == 2 * layout.evens())
        && layout.stride() >= Math.max(1, (long) layout.entries() + counted.length)
        && Arrays.stream(counted)
            .allMatch(colour -> colour % 2 == 0 && bounds.colours().contains(colour));
  }

  @Override
  public boolean isWellFormed(int[] vectors, int at) {
    return true;
  }

  /** Colour 1 changes no vector. */
  @Override
  public boolean isInitial(int[] vectors, int at) {
    return isAbove(new int[layout.entries() + counted.length], 0, 1, vectors, at);
  }

  @Override
  public boolean endsWord(int colour) {
    return true;
  }

  private int entry(int[] vector, int at, int position) {
    if (!layout.byLength()) {
      return vector[at + position];
    }
    int length = 0;
    while (length < layout.entries() && 2 * layout.evens() - vector[at + length] <= position) {
      length++;
    }
    return length;
  }

  /** Returns the position of {@code open[2t]} for the colour {@code 2t} or {@code 2t + 1}. */
  private int open(int colour) {
    return layout.evens() - colour / 2;
  }

  /** The same for {@code usable[2t]}. */
  private int usable(int colour) {
    return layout.evens() + colour / 2 - 2;
  }

  /**
   * Returns the length that a colour writes: of the chain that it ends, or of the one that survives
   * it.
   */
  private int written(int[] vector, int at, int colour) {
    if (colour % 2 == 0) {
      return entry(vector, at, usable(colour)) + 1;
    }
    return open(colour) == 0 ? 0 : entry(vector, at, open(colour) - 1);
  }

  /** Returns an entry once a colour is read. */
  private int entryAfter(int[] vector, int at, int colour, int written, int position) {
    int before = entry(vector, at, position);
    if (position < open(colour)) {
      return before;
    }
    return colour % 2 == 0
        ? Math.max(before, written)
        : position <= usable(colour) ? written : before;
  }

  private int countAfter(int[] vector, int at, int colour, int index) {
    return colour > counted[index]
        ? 0
        : vector[at + layout.entries() + index] + (colour == counted[index] ? 1 : 0);
  }

  @Override
  public boolean isPast(int[] vector, int at, int colour) {
    for (int index = 0; index < counted.length; index++) {
      if (countAfter(vector, at, colour, index) > caps[index]) {
        return true;
      }
    }
    return entryAfter(vector, at, colour, written(vector, at, colour), 2 * layout.evens() - 1)
        > bounds.chain();
  }

  /**
   * True entries never fall, so by length it is enough to look where each length is first claimed.
   */
  @Override
  public boolean isAbove(int[] vector, int at, int colour, int[] others, int other) {
    int written = written(vector, at, colour);
    for (int i = 0; i < layout.entries(); i++) {
      int position = layout.byLength() ? Math.max(0, 2 * layout.evens() - others[other + i]) : i;
      int claimed = layout.byLength() ? i + 1 : others[other + i];
      if (position < 2 * layout.evens()
          && entryAfter(vector, at, colour, written, position) < claimed) {
        return false;
      }
    }
    for (int index = 0; index < counted.length; index++) {
      if (countAfter(vector, at, colour, index) < others[other + layout.entries() + index]) {
        return false;
      }
    }
    return true;
  }
}
