package org.sepaut.verify;

/**
 * One of several disjoint parts of a search. Together they cover it, and their totals add up.
 *
 * @param index which part, from 1
 * @param count how many parts there are
 */
public record Shard(int index, int count) {
  /** The whole search. */
  public static final Shard WHOLE = new Shard(1, 1);

  /** Checks the range. */
  public Shard {
    if (index < 1 || index > count) {
      throw new IllegalArgumentException(
          "a shard I/N needs 1 <= I <= N, not " + index + "/" + count);
    }
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
