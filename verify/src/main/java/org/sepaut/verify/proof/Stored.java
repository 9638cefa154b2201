package org.sepaut.verify.proof;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Execution;
import org.sepaut.construct.LimitException;
import org.sepaut.construct.TransitionTable;
import org.sepaut.construct.table.Tables;
import org.sepaut.verify.Player;
import org.sepaut.verify.confirm.Certificate;
import org.sepaut.verify.confirm.WordCheck;
import org.sepaut.verify.fronts.Chains;
import org.sepaut.verify.fronts.Heap;
import org.sepaut.verify.fronts.Least;
import org.sepaut.verify.fronts.Sizes;
import org.sepaut.verify.game.Bounds;

/** An automaton that is ready for proofs. What its methods claim, a certificate has confirmed. */
public final class Stored {
  /** For each state, if the search for components goes as deep as it can. */
  private static final long BYTES_FOR_RANKS = 40;

  final TransitionTable automaton;
  final Chains chains;
  final Execution execution;
  private @Nullable Boolean strong;

  /**
   * Stores the automaton, unless the memory will clearly not suffice for a proof within the bounds.
   */
  public Stored(Automaton source, Bounds bounds, Execution execution) {
    long table = (long) Integer.BYTES * Tables.arrayLength(source.transitions());
    boolean isMonotone = source.isMonotone();
    // The halves come one after the other. A search of fronts can need more, and watches its own
    // growth.
    long bytes =
        table
            + Math.max(
                BYTES_FOR_RANKS * source.size(), Chains.leastBytes(source, isMonotone, bounds));
    if (!Heap.holds(bytes)) {
      throw new LimitException(
          "the proof needs about "
              + (bytes >> 20)
              + " MB of memory, and "
              + Heap.remedy(bytes + bytes / 2)
              + ".");
    }
    automaton = TransitionTable.copyOf(source, execution);
    chains = new Chains(automaton, isMonotone, execution);
    this.execution = execution;
  }

  private Certificate certificate(Bounds bounds) {
    return new Certificate(automaton, bounds, execution);
  }

  /** Settles the first half for a class, as far as the cycles do. */
  Outcome evenPlays(Bounds bounds) {
    boolean allColours = bounds.letters().length == automaton.colours().count();
    EvenPlays plays = new EvenPlays(certificate(bounds));
    boolean holds = plays.hold();
    if (allColours || !holds) {
      strong = holds;
    }
    return holds ? Outcome.CERTIFIED : plays.lookForGame();
  }

  /** Returns whether the first half holds over all colours, also those that a class leaves out. */
  boolean isStrong() {
    if (strong == null) {
      strong = new EvenPlays(certificate(Bounds.onEven(automaton.colours(), 1))).hold();
    }
    return strong;
  }

  /** Confirms the least chain from both sides, or else that it is above one past the bound. */
  Least shortestChain(Bounds bounds) {
    Least least = chains.least(bounds);
    long harmless = least.value().isPresent() ? least.value().getAsInt() - 1 : bounds.chain() + 1;
    if (harmless >= 0) {
      confirmChains(least, Bounds.onEven(automaton.colours(), harmless).withoutCaps());
    }
    confirmWord(least, WordCheck::longestChain);
    return least;
  }

  /**
   * The same for the least size.
   *
   * @throws LimitException if the budget or the memory is not enough
   */
  Least smallestSize(Bounds bounds, long budget) {
    Least least = Sizes.least(automaton, bounds, budget, execution);
    long harmless =
        least.value().isPresent() ? least.value().getAsInt() - 1 : bounds.vertices() + 1;
    Bounds below =
        new Bounds(
            bounds.colours(), harmless, bounds.even(), bounds.odd(), bounds.chain(), bounds.caps());
    if (harmless > 0 && !certificate(below).sizesHold(least.fronts())) {
      throw new IllegalStateException("the size vectors of a proof failed their check");
    }
    confirmWord(least, word -> word.getInt(word.size() - 1) % 2 == 1 ? WordCheck.size(word) : -1);
    return least;
  }

  private void confirmWord(Least least, ToIntFunction<IntList> measure) {
    if (least
        .word()
        .filter(
            word ->
                !WordCheck.isAccepted(automaton, word)
                    || measure.applyAsInt(word) != least.value().getAsInt())
        .isPresent()) {
      throw new IllegalStateException("the word of a proof failed its check");
    }
  }

  void confirmChains(Least least, Bounds bounds) {
    if (!certificate(bounds).frontsHold(least.fronts())) {
      throw new IllegalStateException("the chain vectors of a proof failed their check");
    }
  }

  /** Takes the players whose games no certificate has covered. */
  Outcome lastResort(Bounds bounds, Outcome finding, Set<Player> open) {
    return new LastResort(automaton, bounds, execution).after(finding, open);
  }
}
