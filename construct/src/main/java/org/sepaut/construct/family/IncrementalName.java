package org.sepaut.construct.family;

import org.sepaut.construct.Automaton;
import org.sepaut.construct.Convention;
import org.sepaut.text.ascii.Ascii;

/** The comma-separated name of a changing row of numbers, rewritten only from where it changed. */
public final class IncrementalName {

  private static final int MAX_DIGITS = 10;

  /** How many of the lowest entries are spelled in advance. */
  private static final int SPELLED = 16;

  private final int[] row;
  private final int origin;
  private final int step;
  private final byte[] text;
  private final int[] start;

  /**
   * By entry: its characters and comma, the first lowest, with their number in the highest byte.
   */
  private final long[] spelled = new long[SPELLED];

  /** Follows a row of plain numbers, whose index 0 is written last. */
  public IncrementalName(int[] row) {
    this(row, 0, 1);
  }

  /** Follows a row of the paper's colours and blanks, and shows the user's colours. */
  public IncrementalName(int[] row, Convention convention) {
    this(row, convention.fromPaper(0), convention.fromPaper(1) - convention.fromPaper(0));
    spelled[0] = '_' | ',' << 8 | 2L << 56;
  }

  private IncrementalName(int[] row, int origin, int step) {
    this.row = row;
    this.origin = origin;
    this.step = step;
    this.text = new byte[row.length * (MAX_DIGITS + 1) + Long.BYTES];
    this.start = new int[row.length];
    for (int entry = 0; entry < SPELLED; entry++) {
      long length = write(entry, 0);
      spelled[entry] = (Ascii.get(text, 0) & ~(0xFFL << 56)) | length << 56;
    }
  }

  /** Passes on the name, given that no index above {@code changed} differs from the last call. */
  public void pass(int state, int changed, Automaton.NameConsumer names) {
    int at = start[changed];
    for (int index = changed; index >= 0; index--) {
      start[index] = at;
      int entry = row[index];
      if (entry < SPELLED) {
        Ascii.put(text, at, spelled[entry]);
        at += (int) (spelled[entry] >>> 56);
      } else {
        at = write(entry, at);
      }
    }
    names.accept(state, text, at - 1);
  }

  private int write(int entry, int from) {
    int number = origin + step * entry;
    text[from] = '-';
    int end = number < 0 ? from + 2 : from + 1;
    for (int rest = Math.abs(number); rest >= 10; rest /= 10) {
      end++;
    }
    int digit = end;
    int rest = Math.abs(number);
    do {
      text[--digit] = (byte) ('0' + rest % 10);
      rest /= 10;
    } while (rest > 0);
    text[end] = ',';
    return end + 1;
  }
}
