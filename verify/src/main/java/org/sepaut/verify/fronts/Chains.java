package org.sepaut.verify.proof;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Execution;
import org.sepaut.construct.TransitionTable;
import org.sepaut.verify.confirm.Fronts;
import org.sepaut.verify.game.Bounds;

/**
 * What the even chains of an automaton's accepted words show.
 *
 * @param shortest the least that an accepted word's longest chain can be, if at most one past the
 *     bound
 * @param suspect an accepted word that neither its chains nor the caps keep from being a play of
 *     Odd
 * @param fronts without such a word, the certificate that there is none
 */
public record Chains(OptionalInt shortest, Optional<IntList> suspect, Fronts fronts) {
  private static final int[] NO_COLOURS = {};

  /** An array's header, a reference to it, and a pair's trail. */
  private static final int BYTES_PER_FRONT = 36;

  public static Chains of(TransitionTable automaton, Bounds bounds, Execution execution) {
    return bySweep(automaton, bounds, execution)
        .orElseGet(() -> bySearch(automaton, bounds, execution));
  }

  /**
   * Returns a low estimate of the vectors' memory. The fronts of large monotone automata hold a few
   * each.
   */
  static long leastBytes(Automaton automaton, Bounds bounds) {
    long vector = (long) Integer.BYTES * vectors(automaton, bounds, NO_COLOURS).width;
    return automaton.size() * (automaton.isMonotone() ? 2 * vector + BYTES_PER_FRONT : vector);
  }

  private static long bound(Bounds bounds) {
    return Math.min(bounds.chain(), Integer.MAX_VALUE - 2);
  }

  private static ChainVectors vectors(Automaton automaton, Bounds bounds, int[] counted) {
    return new ChainVectors(automaton, bound(bounds) + 1, counted, bounds);
  }

  /**
   * The sweep's lower bound is exact if nothing is accepted within it, or if some word attains it.
   */
  private static Optional<Chains> bySweep(
      TransitionTable automaton, Bounds bounds, Execution execution) {
    if (automaton.isMonotone()) {
      return Optional.empty();
    }
    MinimumSweep sweep = new MinimumSweep(automaton, vectors(automaton, bounds, NO_COLOURS));
    if (!sweep.run(bound(bounds), execution)) {
      return Optional.empty();
    }
    OptionalInt shortest = sweep.shortestAccepted();
    boolean exact =
        shortest.isEmpty()
            || IntStream.rangeClosed(automaton.colours().lowest(), automaton.colours().highest())
                .anyMatch(
                    colour ->
                        colour % 2 == 0
                            && IntStream.range(0, shortest.getAsInt())
                                    .reduce(0, (state, step) -> automaton.successor(state, colour))
                                == automaton.won());
    return exact ? Optional.of(new Chains(shortest, Optional.empty(), sweep)) : Optional.empty();
  }

  static Chains bySearch(TransitionTable automaton, Bounds bounds, Execution execution) {
    long bound = bound(bounds);
    int[] all =
        IntStream.rangeClosed(automaton.colours().lowest(), automaton.colours().highest())
            .toArray();
    FrontSearch search =
        new FrontSearch(
            automaton, vectors(automaton, bounds, NO_COLOURS), all, bound + 1, execution);
    OptionalInt shortest = search.shortestAccepted();
    if (shortest.isEmpty() || shortest.getAsInt() > bound) {
      return new Chains(shortest, Optional.empty(), search);
    }
    // More occurrences of an even colour than it has vertices, with nothing higher between, close
    // an even cycle.
    int[] letters = bounds.letters();
    int[] counted =
        Arrays.stream(letters)
            .filter(colour -> colour % 2 == 0 && bounds.most(colour) < bound)
            .toArray();
    if (counted.length > 0 || letters.length < all.length) {
      search =
          new FrontSearch(
              automaton, vectors(automaton, bounds, counted), letters, bound, execution);
    }
    return new Chains(
        shortest,
        search.shortestAccepted().isPresent() ? Optional.of(search.word()) : Optional.empty(),
        search);
  }
}
