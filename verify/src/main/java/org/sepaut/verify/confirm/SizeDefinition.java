package org.sepaut.verify.confirm;

import java.util.Arrays;
import org.sepaut.verify.game.Bounds;

/**
 * The step of a size vector, entry by entry, and the order that every step keeps. {@link
 * Antichains} says what the entries mean. Reading a colour {@code d} does this, and the size of the
 * word is then {@code used} of the highest odd colour:
 *
 * <pre>{@code
 * if d is even: spent = used[d-1] + 1;        below = spent
 * if d is odd:  spent = used[d] + fresh[d];   below = restart[d];  fresh[d] = 0
 * for each odd j >= d: used[j] = max(used[j], spent)
 * for each odd j <  d: used[j] = below;  restart[j] = below + 1;  fresh[j] = 1
 * }</pre>
 *
 * <p>A vector {@code a} can stand in for {@code b} if it is no higher even when it is charged for
 * each odd colour that only {@code b} has paid for. To test that, start with a debt of 0, and take
 * each {@code j} from the highest down. First {@code a.restart[j]} plus the debt must be at most
 * {@code b.restart[j]}. Then the debt grows by 1 if only {@code a} is fresh at {@code j}. Then
 * {@code a.used[j]} plus the debt must be at most {@code b.used[j]}.
 */
record SizeDefinition(Antichains.Layout layout, Bounds bounds) implements MeasureDefinition {
  /** Keeps all sums within an {@code int}. */
  private static final int MAX_ENTRY = (1 << 30) - 1;

  /** Stands for no colour at all, which changes nothing. */
  private static final int NOTHING = -1;

  private int top() {
    return bounds.colours().highest() | 1;
  }

  @Override
  public boolean fits() {
    return layout.entries() == top() + 1 && layout.stride() >= layout.entries();
  }

  @Override
  public boolean isWellFormed(int[] vectors, int at) {
    int all = 0;
    for (int i = 0; i < layout.entries(); i++) {
      all |= vectors[at + i];
    }
    return (all & ~MAX_ENTRY) == 0;
  }

  /** The empty word has the triple (0, 1, 1) for each colour, which is stored as two ones. */
  @Override
  public boolean isInitial(int[] vectors, int at) {
    int[] empty = new int[layout.entries()];
    Arrays.fill(empty, 1);
    return isAbove(empty, 0, NOTHING, 0, 0, vectors, at);
  }

  @Override
  public boolean endsWord(int colour) {
    return colour % 2 == 1;
  }

  private int restart(int[] vector, int at, int j) {
    return vector[at + top() - j];
  }

  private int used(int[] vector, int at, int j) {
    return vector[at + top() - j + 1] >> 1;
  }

  private int fresh(int[] vector, int at, int j) {
    return vector[at + top() - j + 1] & 1;
  }

  /** Returns the vertices that are spent once {@code d} is read, within the block that it joins. */
  private int spentBy(int[] vector, int at, int d) {
    return d % 2 == 0 ? used(vector, at, d - 1) + 1 : used(vector, at, d) + fresh(vector, at, d);
  }

  @Override
  public boolean isPast(int[] vector, int at, int d) {
    return Math.max(used(vector, at, top()), spentBy(vector, at, d)) > bounds.vertices();
  }

  @Override
  public boolean isAbove(int[] vector, int at, int d, int[] others, int other) {
    int spent = spentBy(vector, at, d);
    return isAbove(
        vector, at, d, spent, d % 2 == 0 ? spent : restart(vector, at, d), others, other);
  }

  /** Takes what is spent from {@code d} up, and where the blocks below it start. */
  private boolean isAbove(
      int[] vector, int at, int d, int spent, int below, int[] others, int other) {
    int owed = 0;
    for (int j = top(); j > 0; j -= 2) {
      int restart = j < d ? below + 1 : restart(vector, at, j);
      int used = j < d ? below : Math.max(used(vector, at, j), spent);
      int fresh = j < d ? 1 : j == d ? 0 : fresh(vector, at, j);
      if (restart(others, other, j) + owed > restart) {
        return false;
      }
      owed += fresh(others, other, j) & (1 - fresh);
      if (used(others, other, j) + owed > used) {
        return false;
      }
    }
    return true;
  }
}
