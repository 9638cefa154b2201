package org.sepaut.verify.proof;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Execution;
import org.sepaut.construct.LimitException;
import org.sepaut.construct.TransitionTable;
import org.sepaut.construct.table.Tables;
import org.sepaut.verify.antichains.Chains;
import org.sepaut.verify.antichains.Heap;
import org.sepaut.verify.antichains.LeastWord;
import org.sepaut.verify.antichains.Sizes;
import org.sepaut.verify.confirm.Certificate;
import org.sepaut.verify.confirm.WordCheck;
import org.sepaut.verify.game.Bounds;

/**
 * The facts that a proof rests on, found on one stored copy of the transitions. All classes for
 * which an automaton is checked share this object.
 *
 * <p>A proof has two halves. The first shows from the automaton's cycles that it accepts every play
 * that Even wins. The second shows that each accepted word needs more vertices than the class has,
 * by its longest even chain or by its size, so that no winning strategy of Odd plays it. Each
 * method here searches for one of these facts, and has a {@link Certificate} check the result. A
 * failed check is a fault in sepaut, and throws.
 */
public final class ProofContext {
  /** The most memory that the first half takes for each state, in its search for components. */
  private static final long BYTES_FOR_RANKS = 40;

  public final TransitionTable automaton;
  private final Automaton source;
  private final Execution execution;
  private @Nullable Boolean isMonotone;

  /** The first half depends only on the colours that a class allows, which are the key. */
  private final Map<IntList, EvenPlays> evenPlays = new HashMap<>();

  public ProofContext(Automaton source, Execution execution) {
    this.source = source;
    this.execution = execution;
    automaton = TransitionTable.copyOf(source, execution);
  }

  /** Stores the automaton, unless the memory will clearly not suffice for a proof of a class. */
  public static ProofContext ifMemorySuffices(
      Automaton source, Bounds bounds, Execution execution) {
    boolean isMonotone = source.isMonotone();
    requireMemory(source, isMonotone, bounds);
    ProofContext context = new ProofContext(source, execution);
    context.isMonotone = isMonotone;
    return context;
  }

  /** Throws if the memory will clearly not suffice for a proof of a class. */
  public void requireMemory(Bounds bounds) {
    requireMemory(source, isMonotone(), bounds);
  }

  private static void requireMemory(Automaton source, boolean isMonotone, Bounds bounds) {
    long table = (long) Integer.BYTES * Tables.arrayLength(source.transitions());
    // The halves run one after the other, so the larger need counts. The second may outgrow this
    // estimate, and then throws by itself.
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
  }

  /** Finding this out may take a pass over all transitions, so the answer is kept. */
  private boolean isMonotone() {
    if (isMonotone == null) {
      isMonotone = source.isMonotone();
    }
    return isMonotone;
  }

  Chains chains(long budget) {
    return new Chains(automaton, isMonotone(), budget, execution);
  }

  private Certificate certificate(Bounds bounds) {
    return new Certificate(automaton, bounds, execution);
  }

  /**
   * Decides from the automaton's cycles whether it accepts Even's plays in a class. A bad cycle
   * that fits no game of the class leaves that undecided.
   */
  public Outcome evenPlays(Bounds bounds) {
    return acceptsEvenPlays(bounds) ? Outcome.HOLDS : firstHalf(bounds).lookForGame(bounds);
  }

  /** Returns whether every play that Even wins with the colours of a class is accepted. */
  public boolean acceptsEvenPlays(Bounds bounds) {
    return firstHalf(bounds).hold();
  }

  private EvenPlays firstHalf(Bounds bounds) {
    return evenPlays.computeIfAbsent(
        IntList.of(bounds.letters()), letters -> new EvenPlays(certificate(bounds)));
  }

  /** Returns whether every play that Even wins is accepted, over all of the automaton's colours. */
  public boolean isStrong() {
    return acceptsEvenPlays(Bounds.onEven(automaton.colours(), 1));
  }

  /**
   * Finds the accepted word whose longest even chain is shortest, if that is at most one past the
   * class's bound. A certificate confirms that no word has less, and a replay that this one has it.
   */
  public LeastWord shortestChain(Bounds bounds, long budget) {
    LeastWord least = chains(budget).least(bounds);
    long harmless = least.value().isPresent() ? least.value().getAsInt() - 1 : bounds.chain() + 1;
    if (harmless >= 0) {
      confirmChains(least, Bounds.onEven(automaton.colours(), harmless).withoutCaps());
    }
    confirmWord(least, WordCheck::longestChain);
    return least;
  }

  /**
   * Finds the smallest accepted word that ends in an odd colour, if its size is at most one past
   * the class's bound on all vertices, and confirms it likewise.
   *
   * @throws LimitException if the budget or the memory is not enough
   */
  public LeastWord smallestSize(Bounds bounds, long budget) {
    LeastWord least = Sizes.least(automaton, bounds, budget, execution);
    long harmless =
        least.value().isPresent() ? least.value().getAsInt() - 1 : bounds.vertices() + 1;
    Bounds below =
        new Bounds(
            bounds.colours(), harmless, bounds.even(), bounds.odd(), bounds.chain(), bounds.caps());
    if (harmless > 0 && !certificate(below).sizesHold(least.antichains())) {
      throw new IllegalStateException("the size vectors of a proof failed their check");
    }
    confirmWord(least, word -> word.getInt(word.size() - 1) % 2 == 1 ? WordCheck.size(word) : -1);
    return least;
  }

  private void confirmWord(LeastWord least, ToIntFunction<IntList> measure) {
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

  /** Throws unless the vectors of a search show that no word within the bounds is accepted. */
  void confirmChains(LeastWord least, Bounds bounds) {
    if (!certificate(bounds).chainsHold(least.antichains())) {
      throw new IllegalStateException("the chain vectors of a proof failed their check");
    }
  }
}
