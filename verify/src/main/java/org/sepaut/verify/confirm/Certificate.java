package org.sepaut.verify.confirm;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sepaut.construct.Blocks;
import org.sepaut.construct.Execution;
import org.sepaut.construct.TransitionTable;
import org.sepaut.verify.game.Bounds;

/**
 * Confirms a proof in one pass over the transitions for each of its claims. It trusts nothing that
 * it is given, and shares no code with the searches that found it.
 */
public record Certificate(TransitionTable automaton, Bounds bounds, Execution execution) {
  /**
   * Returns the colours that matter to {@link #ranksHold}. An odd and an even colour that act just
   * like the two below them close no further cycle.
   */
  private int[] rankedLetters() {
    return Arrays.stream(bounds.letters())
        .filter(colour -> !repeatsLowerPair(colour + colour % 2))
        .toArray();
  }

  private boolean repeatsLowerPair(int d) {
    for (int colour = d - 3; colour <= d; colour++) {
      if (!bounds.colours().contains(colour) || bounds.most(colour) == 0) {
        return false;
      }
    }
    for (int state = 0; state < automaton.size(); state++) {
      if (automaton.successor(state, d) != automaton.successor(state, d - 2)
          || automaton.successor(state, d - 1) != automaton.successor(state, d - 3)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns whether every play that Even wins is accepted. That is so if {@code states} holds the
   * initial state, no transition leaves it, and for each even {@code d} there are ranks that,
   * outside {@code won}, no lower colour raises and {@code d} lowers.
   */
  public boolean ranksHold(BitSet states, IntFunction<IntUnaryOperator> ranksFor) {
    int[] letters = rankedLetters();
    boolean holds =
        states.get(0)
            && forAll(
                "checking the states",
                execution,
                state -> !states.get(state) || staysIn(states, state, letters));
    for (int d : letters) {
      if (holds && d % 2 == 0) {
        IntUnaryOperator rank = ranksFor.apply(d);
        String task = "checking the ranks";
        holds =
            forAll(
                task,
                execution.within(task, d / 2 - 1, 1, automaton.colours().highest() / 2),
                state -> !states.get(state) || descends(rank, state, letters, d));
      }
    }
    return holds;
  }

  private boolean staysIn(BitSet states, int state, int[] letters) {
    for (int colour : letters) {
      if (!states.get(automaton.successor(state, colour))) {
        return false;
      }
    }
    return true;
  }

  private boolean descends(IntUnaryOperator rank, int state, int[] letters, int d) {
    long own = rank.applyAsInt(state);
    for (int i = 0; i < letters.length && letters[i] <= d; i++) {
      int next = automaton.successor(state, letters[i]);
      if (next != automaton.won() && rank.applyAsInt(next) > (letters[i] == d ? own - 1 : own)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether chain vectors show that no play of a winning strategy of Odd is accepted. */
  public boolean chainsHold(Antichains antichains) {
    Antichains.Layout layout = antichains.layout();
    return areClosed(
        "checking the chains", antichains, layout.stride(), new ChainDefinition(layout, bounds));
  }

  /** Returns whether size vectors show it. */
  public boolean sizesHold(Antichains antichains) {
    Antichains.Layout layout = antichains.layout();
    return areClosed(
        "checking the sizes", antichains, layout.stride(), new SizeDefinition(layout, bounds));
  }

  /**
   * The initial antichain covers the empty word. Each successor of a vector is past the bounds, or
   * else ends no accepted word and lies above one in its target's antichain.
   */
  private boolean areClosed(
      String task, Antichains antichains, int stride, MeasureDefinition definition) {
    int[] letters = bounds.letters();
    return definition.fits()
        && forAll(task, execution, state -> isWellFormed(antichains, state, stride, definition))
        && IntStream.iterate(antichains.start(0), at -> at < antichains.end(0), at -> at + stride)
            .anyMatch(at -> definition.isInitial(antichains.array(0), at))
        && forAll(
            task, execution, state -> isCovered(antichains, state, letters, stride, definition));
  }

  private static boolean isWellFormed(
      Antichains antichains, int state, int stride, MeasureDefinition definition) {
    int[] own = antichains.array(state);
    int start = antichains.start(state);
    int end = antichains.end(state);
    boolean holds = 0 <= start && start <= end && end <= own.length && (end - start) % stride == 0;
    for (int at = start; holds && at < end; at += stride) {
      holds = definition.isWellFormed(own, at);
    }
    return holds;
  }

  private boolean isCovered(
      Antichains antichains, int state, int[] letters, int stride, MeasureDefinition definition) {
    int[] own = antichains.array(state);
    int start = antichains.start(state);
    int end = antichains.end(state);
    for (int i = 0; i < letters.length && start < end; i++) {
      int colour = letters[i];
      int target = automaton.successor(state, colour);
      int[] others = antichains.array(target);
      int first = antichains.start(target);
      int length =
          target == automaton.won() && definition.endsWord(colour)
              ? 0
              : antichains.end(target) - first;
      // Neighbours in an antichain tend to be covered by neighbours, so each search starts at the
      // last find.
      int other = 0;
      for (int at = start; at < end; at += stride) {
        int left = length;
        for (;
            left > 0 && !definition.isAbove(own, at, colour, others, first + other);
            left -= stride) {
          other = other + stride < length ? other + stride : 0;
        }
        if (left == 0 && !definition.isPast(own, at, colour)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Checks a claim of every state. */
  private boolean forAll(String task, Execution means, IntPredicate claim) {
    Blocks blocks = Blocks.of(automaton);
    AtomicBoolean holds = new AtomicBoolean(true);
    means.forEachPart(
        task,
        blocks.count(),
        () ->
            block -> {
              for (int i = 0; i < blocks.size(block); i++) {
                if (!claim.test(blocks.first(block) + i)) {
                  holds.set(false);
                }
              }
              return holds.get();
            });
    return holds.get();
  }
}
