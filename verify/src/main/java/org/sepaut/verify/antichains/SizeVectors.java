package org.sepaut.verify.antichains;

import it.unimi.dsi.fastutil.ints.IntList;
import org.sepaut.construct.Colours;
import org.sepaut.verify.confirm.Antichains;

/**
 * All that matters about the size of a word, and how a further colour changes it. {@link
 * Antichains} says what the entries mean and how they are stored.
 */
final class SizeVectors implements WordMeasure {
  private static final int RESTART = 0;

  /** Twice {@code used}, plus {@code fresh}. */
  private static final int SPENT = 1;

  private static final int TRIPLE = 2;

  private final int evens;
  private final int width;

  SizeVectors(Colours colours) {
    evens = colours.highest() / 2;
    width = TRIPLE * (evens + 1);
  }

  /** Returns where the triple of an odd colour starts. Those of lower colours follow it. */
  private int triple(int j) {
    return TRIPLE * (evens - j / 2);
  }

  private static int used(int spent) {
    return spent >> 1;
  }

  private static int fresh(int spent) {
    return spent & 1;
  }

  @Override
  public int[] initial() {
    int[] vector = new int[width];
    startBlocks(vector, 0, 0);
    return vector;
  }

  @Override
  public boolean step(int[] from, int at, int d, int[] to) {
    if (d % 2 == 0) {
      int used = used(from[at + triple(d - 1) + SPENT]) + 1;
      raiseBlocks(from, at, to, triple(d - 1), used);
      startBlocks(to, triple(d - 1), used);
    } else {
      int own = triple(d);
      int restart = from[at + own + RESTART];
      int used = used(from[at + own + SPENT]) + fresh(from[at + own + SPENT]);
      raiseBlocks(from, at, to, own, used);
      to[own + RESTART] = restart;
      to[own + SPENT] = 2 * used;
      startBlocks(to, own + TRIPLE, restart);
    }
    return true;
  }

  /** The blocks of higher colours go on, and have used at least so many vertices. */
  private static void raiseBlocks(int[] from, int at, int[] to, int end, int used) {
    for (int i = 0; i < end; i += TRIPLE) {
      int spent = from[at + i + SPENT];
      to[i + RESTART] = from[at + i + RESTART];
      to[i + SPENT] = Math.max(spent, 2 * used + fresh(spent));
    }
  }

  /** The blocks of lower colours start anew, after so many vertices. */
  private void startBlocks(int[] vector, int first, int used) {
    for (int i = first; i < width; i += TRIPLE) {
      vector[i + RESTART] = used + 1;
      vector[i + SPENT] = 2 * used + 1;
    }
  }

  @Override
  public int value(int[] vector, int at) {
    return used(vector[at + SPENT]);
  }

  /** {@code a} owes a vertex for each odd colour that only {@code b} has paid for. */
  @Override
  public boolean isNoWorse(int[] a, int atA, int[] b, int atB) {
    int owed = 0;
    for (int i = 0; i < width; i += TRIPLE) {
      int spentA = a[atA + i + SPENT];
      int spentB = b[atB + i + SPENT];
      int slack = b[atB + i + RESTART] - a[atA + i + RESTART] - owed;
      owed += fresh(spentA & ~spentB);
      if ((slack | (used(spentB) - used(spentA) - owed)) < 0) {
        return false;
      }
    }
    return true;
  }

  /** In a play of Odd, an odd colour always follows. */
  @Override
  public boolean mayEndIn(int colour) {
    return colour % 2 == 1;
  }

  @Override
  public String task() {
    return "sizes";
  }

  @Override
  public Antichains.Layout layout(int stride) {
    return new Antichains.Layout(evens, false, width, IntList.of(), stride);
  }
}
