package org.sepaut.verify.smallest;

import java.math.BigInteger;
import java.util.Arrays;
import org.sepaut.construct.Convention;
import org.sepaut.construct.LowerBound;
import org.sepaut.verify.game.Bounds;

/** The fewest states that a separator can have, as far as that is known without a search. */
public final class KnownBound {
  private KnownBound() {}

  public static BigInteger states(Convention convention, boolean weak) {
    Bounds bounds = Bounds.of(convention);
    if (Arrays.stream(bounds.letters()).noneMatch(colour -> colour % 2 == 1)) {
      return BigInteger.ONE;
    }
    // A play of Odd's can start with this many of one even colour. Had it met a state twice, that
    // colour could repeat for ever.
    long repeated =
        Arrays.stream(bounds.letters())
            .filter(colour -> colour % 2 == 0)
            .mapToLong(colour -> Math.min(bounds.most(colour), bounds.chain()))
            .max()
            .orElse(0);
    BigInteger byRepetition = BigInteger.valueOf(repeated + 2);
    if (weak || !bounds.caps().isEmpty()) {
      return byRepetition;
    }
    // A tree with n leaves is a graph of Odd's, with n - 1 even vertices and at most n odd ones.
    long leaves =
        Math.min(
            Math.min(bounds.chain() + 1, bounds.odd()), bounds.vertices() - bounds.vertices() / 2);
    return byRepetition.max(
        LowerBound.states(bounds.colours(), Math.min(leaves - 1, LowerBound.MAX_EVEN_VERTICES)));
  }
}
