package org.sepaut.construct;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * Fijalkow's lower bound on the size of universal trees: {@code g(n, 0) = 1}, and {@code g(n, h)}
 * is the sum of {@code g(n/i, h-1)} for {@code i = 1..n}.
 *
 * <p>That counts the rows of {@code h} positive factors whose product is at most {@code n}. At most
 * {@code log n} of them exceed 1, so counting those alone takes O(n<sup>3/4</sup> log n) steps for
 * any {@code h}.
 *
 * <p>Source: N. Fijalkow, <i>An Optimal Value Iteration Algorithm for Parity Games</i>,
 * arXiv:1801.09618.
 */
public final class LowerBound {
  /** The most even vertices for which the bound is computed. */
  public static final long MAX_EVEN_VERTICES = 1L << 30;

  private LowerBound() {}

  /**
   * Returns {@code g(e + 1, c / 2) + 1}: the leaves and {@code won}, like every other state count.
   *
   * @throws LimitException past {@link #MAX_EVEN_VERTICES}
   */
  public static BigInteger states(Colours colours, long evenVertices) {
    return recurrence(colours.highest() / 2, evenVertices, leaves -> 1);
  }

  /**
   * Returns a higher bound than {@link #states}, from the same recurrence started at height 2 with
   * the exact minimum there. Past {@link #MAX_EVEN_VERTICES}, the levels above height 2 count only
   * that far.
   */
  public static BigInteger sharpened(Colours colours, long evenVertices) {
    int height = colours.highest() / 2;
    if (height < 2) {
      return BigInteger.valueOf(height * evenVertices + 2);
    }
    BigInteger atHeightTwo = universalAtHeightTwo(evenVertices + 1).add(BigInteger.ONE);
    return height == 2
        ? atHeightTwo
        : atHeightTwo.max(
            recurrence(
                height - 2,
                Math.min(evenVertices, MAX_EVEN_VERTICES),
                leaves -> universalAtHeightTwo(leaves).longValueExact()));
  }

  /**
   * Returns the fewest leaves of an {@code n}-universal tree of height 2: the binary digits of the
   * numbers 1 to {@code n}.
   */
  private static BigInteger universalAtHeightTwo(long n) {
    int digits = Long.SIZE - Long.numberOfLeadingZeros(n);
    return BigInteger.valueOf(n + 1)
        .multiply(BigInteger.valueOf(digits))
        .subtract(BigInteger.ONE.shiftLeft(digits))
        .add(BigInteger.ONE);
  }

  /** Applies the recurrence {@code height} times to {@code base}, and adds one for {@code won}. */
  private static BigInteger recurrence(int height, long evenVertices, IntToLongFunction base) {
    if (evenVertices < 0) {
      throw new IllegalArgumentException("the number of even vertices must not be negative");
    }
    if (evenVertices > MAX_EVEN_VERTICES) {
      throw new LimitException("the lower bound is computed for at most 2^30 even vertices");
    }
    Quotients quotients = new Quotients((int) evenVertices + 1);
    long[] rows = new long[quotients.count()];
    Arrays.setAll(rows, index -> base.applyAsLong(quotients.value(index)));
    BigInteger positions = BigInteger.ONE;
    BigInteger states = BigInteger.valueOf(rows[rows.length - 1] + 1);
    for (int factors = 1; factors <= height && rows[rows.length - 1] > 0; factors++) {
      addFactor(quotients, rows, factors);
      positions =
          positions
              .multiply(BigInteger.valueOf(height - factors + 1L))
              .divide(BigInteger.valueOf(factors));
      states = states.add(positions.multiply(BigInteger.valueOf(rows[rows.length - 1])));
    }
    return states;
  }

  /** Turns the counts of rows with one factor fewer into those with {@code factors} above 1. */
  private static void addFactor(Quotients quotients, long[] rows, int factors) {
    for (int index = rows.length - 1; index >= 0; index--) {
      int bound = quotients.value(index);
      int highestFactor = bound >> (factors - 1);
      long sum = 0;
      for (int factor = 2; factor <= highestFactor; ) {
        int rest = bound / factor;
        int next = bound / rest + 1;
        sum += (next - factor) * rows[quotients.indexOf(rest)];
        factor = next;
      }
      rows[index] = sum;
    }
  }

  /** The distinct values of {@code n / i}, numbered in increasing order. */
  private record Quotients(int n, int root) {
    Quotients(int n) {
      this(n, (int) Math.sqrt(n));
    }

    int count() {
      return n / root == root ? 2 * root - 1 : 2 * root;
    }

    int value(int index) {
      return index < root ? index + 1 : n / (count() - index);
    }

    int indexOf(int value) {
      return value <= root ? value - 1 : count() - n / value;
    }
  }
}
