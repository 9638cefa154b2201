package org.sepaut.verify.blocks;

import java.util.concurrent.atomic.AtomicLong;
import org.sepaut.verify.antichains.Heap;

/**
 * The steps and the memory that a search by blocks has used. Work is counted in steps, so that no
 * result depends on a clock.
 */
final class Meter {
  /** The search cannot go on. */
  static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;

    Spent(String reason) {
      super(reason, null, false, false);
    }
  }

  private final long maxSteps;
  private final AtomicLong work = new AtomicLong();
  private long bytes;

  Meter(long maxSteps) {
    this.maxSteps = maxSteps;
  }

  /** Counts steps, from any thread. */
  void work(long steps) {
    if (work.addAndGet(steps) > maxSteps) {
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
