package org.sepaut.verify.search;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sepaut.verify.game.Bounds;

/**
 * Counts and numbers the ways to colour the vertices of one size within a class.
 *
 * <p>Each capped colour in turn takes some of the vertices. The rest get free colours, which is the
 * business of a {@link Scheme}, as is what tells one colouring from another.
 */
final class Quotas {
  interface Scheme {
    /** Returns in how many ways one colour can take {@code chosen} of {@code left} vertices. */
    long ways(int left, int chosen);

    /**
     * Returns the ways to give free colours to the rest, once so many vertices are even and odd.
     */
    BigInteger rest(int even, int odd);
  }

  /** Is told how many vertices a capped colour takes, and in which of its ways. */
  @FunctionalInterface
  interface Choices {
    void take(int colour, int chosen, long way);
  }

  final int vertices;
  final int mostEven;
  final int mostOdd;
  final int[] freeEven;
  final int[] freeOdd;
  private final int[] capped;
  private final int[] caps;

  /** By capped colour and the even and odd vertices so far: the ways to go on, once counted. */
  private final BigInteger[][][] counts;

  Quotas(Bounds bounds, int vertices) {
    this.vertices = vertices;
    boolean any = vertices <= bounds.vertices();
    mostEven = any ? (int) Math.min(vertices, bounds.even()) : 0;
    mostOdd = any ? (int) Math.min(vertices, bounds.odd()) : 0;
    int[] letters = bounds.letters();
    IntPredicate isFree = colour -> bounds.most(colour) >= (colour % 2 == 0 ? mostEven : mostOdd);
    freeEven = Arrays.stream(letters).filter(isFree.and(colour -> colour % 2 == 0)).toArray();
    freeOdd = Arrays.stream(letters).filter(isFree.and(colour -> colour % 2 == 1)).toArray();
    capped = Arrays.stream(letters).filter(isFree.negate()).toArray();
    caps = Arrays.stream(capped).map(colour -> (int) bounds.most(colour)).toArray();
    counts = new BigInteger[capped.length + 1][][];
  }

  /** Counts all colourings. This must come before {@link #choose}, with the same scheme. */
  BigInteger count(Scheme scheme) {
    int even = Math.min(mostEven, capsOf(0));
    int odd = Math.min(mostOdd, capsOf(1));
    for (int group = capped.length; group >= 0; group--) {
      counts[group] = new BigInteger[even + 1][odd + 1];
      for (int e = 0; e <= even; e++) {
        for (int o = 0; o <= Math.min(odd, vertices - e); o++) {
          BigInteger sum = group == capped.length ? scheme.rest(e, o) : BigInteger.ZERO;
          for (int chosen = 0; group < capped.length && chosen <= caps[group]; chosen++) {
            sum =
                sum.add(
                    after(group, e, o, chosen)
                        .multiply(BigInteger.valueOf(scheme.ways(vertices - e - o, chosen))));
          }
          counts[group][e][o] = sum;
        }
      }
    }
    return counts[0][0][0];
  }

  private int capsOf(int parity) {
    return IntStream.range(0, caps.length)
        .filter(group -> capped[group] % 2 == parity)
        .map(group -> caps[group])
        .sum();
  }

  private BigInteger after(int group, int even, int odd, int chosen) {
    int e = even + (capped[group] % 2 == 0 ? chosen : 0);
    int o = odd + (capped[group] % 2 == 1 ? chosen : 0);
    BigInteger[][] next = counts[group + 1];
    return e < next.length && o < next[e].length && e + o <= vertices
        ? next[e][o]
        : BigInteger.ZERO;
  }

  /** Tells what the capped colours take in one colouring, and returns its index among the rest. */
  long choose(long index, Scheme scheme, Choices choices) {
    long rest = index;
    int even = 0;
    int odd = 0;
    for (int group = 0; group < capped.length; group++) {
      int chosen = 0;
      long each = after(group, even, odd, 0).longValue();
      while (rest >= each * scheme.ways(vertices - even - odd, chosen)) {
        rest -= each * scheme.ways(vertices - even - odd, chosen);
        each = after(group, even, odd, ++chosen).longValue();
      }
      choices.take(capped[group], chosen, rest / each);
      rest %= each;
      even += capped[group] % 2 == 0 ? chosen : 0;
      odd += capped[group] % 2 == 1 ? chosen : 0;
    }
    return rest;
  }
}
