package org.sepaut.verify.antichains;

import org.sepaut.text.phrase.Phrases;

/** Tells whether a search fits Java's heap, and what to do if it does not. */
public final class Heap {
  private static final long BYTES = Runtime.getRuntime().maxMemory();

  /**
   * The bytes that a search may use. The rest of the heap is left to the program and the garbage
   * collector.
   */
  private static final long USABLE = BYTES / 100 * 88 - (6 << 20);

  private Heap() {}

  public static boolean holds(long bytes) {
    return bytes <= USABLE;
  }

  /** Says that {@code subject} has run into an {@link OutOfMemoryError}, and what to do. */
  public static String outgrownBy(String subject) {
    return subject + " outgrew the memory, and " + remedy(2 * BYTES);
  }

  /** Says how large the heap is, and how to make room for so many bytes. */
  public static String remedy(long bytes) {
    return "the heap has "
        + (BYTES >> 20)
        + " MB. "
        + Phrases.moreMemory((bytes >> 30) + 1)
        + ", or check something smaller";
  }
}
