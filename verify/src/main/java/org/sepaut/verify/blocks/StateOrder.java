package org.sepaut.verify.blocks;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.sepaut.construct.TransitionTable;
import org.sepaut.verify.Player;
import org.sepaut.verify.graph.Adjacency;

/**
 * The states of an automaton, ordered by how likely a play of one winner is to go wrong from them.
 *
 * <p>Where Odd wins, a state is <i>below</i> another if it accepts no word that the other does not;
 * where Even wins, it is the other way round. So a state in a set makes those below it redundant,
 * and adding them all changes no verdict but makes far more sets comparable. In a monotone
 * automaton, the highest state then stands for its set.
 *
 * <p>No state is numbered after one that is strictly above it. The last, {@link #wrong}, is above
 * all. Where Odd wins it is {@code won}; where Even wins, {@code won} is {@link #GONE}.
 */
final class StateOrder {
  /** Where a play is once it has been rightly accepted. */
  static final int GONE = -1;

  /** Keeps a pair of states within an {@code int}. */
  static final int MAX_STATES = 1 << 15;

  final int size;
  final int wrong;
  final int initial;

  /** The length of a set of states. */
  final int words;

  /** By state: the set of it and all below it. */
  final long[] below;

  private final TransitionTable automaton;
  private final int[] stateOf;
  private final int[] numberOf;

  StateOrder(TransitionTable automaton, int[] letters, Player winner) {
    this.automaton = automaton;
    size = automaton.size();
    wrong = size - 1;
    words = (size + Long.SIZE - 1) / Long.SIZE;
    BitSet outdoes = outdoing(automaton, letters);
    IntBinaryOperator pair = winner == Player.ODD ? (p, q) -> p * size + q : (p, q) -> q * size + p;
    int[] notBelow = new int[size];
    for (int q = 0; q < wrong; q++) {
      for (int p = 0; p < wrong; p++) {
        notBelow[q] += outdoes.get(pair.applyAsInt(p, q)) ? 1 : 0;
      }
    }
    stateOf = IntStream.range(0, size).toArray();
    IntArrays.stableSort(stateOf, 0, wrong, (p, q) -> notBelow[q] - notBelow[p]);
    numberOf = new int[size];
    below = new long[size * words];
    for (int q = 0; q < size; q++) {
      numberOf[stateOf[q]] = q;
      for (int p = 0; p < size; p++) {
        if (q == wrong || (p != wrong && !outdoes.get(pair.applyAsInt(stateOf[p], stateOf[q])))) {
          below[q * words + p / Long.SIZE] |= 1L << p;
        }
      }
    }
    numberOf[automaton.won()] = winner == Player.ODD ? wrong : GONE;
    initial = numberOf[0];
  }

  /** Returns the pairs in which the first state accepts some word that the second does not. */
  private static BitSet outdoing(TransitionTable automaton, int[] letters) {
    int size = automaton.size();
    List<Adjacency> sources =
        Arrays.stream(letters)
            .mapToObj(
                colour ->
                    new Adjacency(
                            IntStream.rangeClosed(0, size).toArray(),
                            IntStream.range(0, size)
                                .map(state -> automaton.successor(state, colour))
                                .toArray())
                        .reversed())
            .toList();
    BitSet pairs = new BitSet(size * size);
    IntArrayList pending = new IntArrayList();
    for (int state = 0; state < automaton.won(); state++) {
      pairs.set(automaton.won() * size + state);
      pending.push(automaton.won() * size + state);
    }
    while (!pending.isEmpty()) {
      int pair = pending.popInt();
      for (Adjacency into : sources) {
        for (int i = into.start[pair / size]; i < into.start[pair / size + 1]; i++) {
          for (int j = into.start[pair % size]; j < into.start[pair % size + 1]; j++) {
            int before = into.targets[i] * size + into.targets[j];
            if (!pairs.get(before)) {
              pairs.set(before);
              pending.push(before);
            }
          }
        }
      }
    }
    return pairs;
  }

  int successor(int state, int colour) {
    return state == wrong ? wrong : numberOf[automaton.successor(stateOf[state], colour)];
  }
}
