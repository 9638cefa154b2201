package org.sepaut.verify.blocks;

import org.sepaut.verify.fronts.Heap;

/** What a search has used of its means. Work is counted in steps, so no result hangs on a clock. */
final class Effort {
  /** The search cannot go on. */
  static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;

    Spent(String reason) {
      super(reason, null, false, false);
    }
  }

  private final long budget;
  private long work;
  private long bytes;

  Effort(long budget) {
    this.budget = budget;
  }

  void work(long steps) {
    work += steps;
    if (work > budget) {
      throw new Spent("passed its budget");
    }
  }

  /** Counts memory that is taken, or if negative, given back. */
  void hold(long more) {
    bytes += more;
    if (!Heap.holds(bytes)) {
      throw outOfMemory(bytes);
    }
  }

  long bytes() {
    return bytes;
  }

  static Spent outOfMemory(long bytes) {
    return new Spent("outgrew the memory, and " + Heap.remedy(2 * bytes));
  }
}
