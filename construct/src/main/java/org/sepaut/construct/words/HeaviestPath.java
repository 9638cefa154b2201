package org.sepaut.construct.words;

import java.util.OptionalLong;
import org.sepaut.construct.Execution;
import org.sepaut.construct.TransitionTable;
import org.sepaut.construct.scc.Components;
import org.sepaut.construct.scc.Digraph;
import org.sepaut.construct.table.Tables;

/**
 * Finds the longest word of a sort that an automaton has not accepted: a heaviest path among pairs
 * of a state and a memory, outside {@code won}.
 */
public final class HeaviestPath implements Digraph {
  private final TransitionTable automaton;
  private final WordSet words;
  private final int memories;

  /** By memory, once it has occurred. */
  private final WordSet.Move[][] moves;

  private HeaviestPath(TransitionTable automaton, WordSet words) {
    this.automaton = automaton;
    this.words = words;
    memories = words.memories();
    moves = new WordSet.Move[memories][];
  }

  /**
   * Returns one more than the length of the longest word that is not yet accepted, or nothing if
   * there is no longest.
   */
  public static OptionalLong delay(
      TransitionTable automaton, WordSet words, Execution.Progress progress) {
    return automaton.won() == 0
        ? OptionalLong.of(0)
        : new HeaviestPath(automaton, words).weigh(progress);
  }

  private OptionalLong weigh(Execution.Progress progress) {
    Components components = Components.reachable(this);
    int[] heaviest = new int[components.count()];
    int[] order = components.successorsFirst();
    for (int i = 0; i < order.length; i++) {
      int own = components.of(order[i]);
      for (WordSet.Move move : movesOf(order[i])) {
        int next = after(order[i], move);
        if (next != NONE) {
          if (move.counts() && components.of(next) == own) {
            return OptionalLong.empty();
          }
          heaviest[own] =
              Math.max(heaviest[own], heaviest[components.of(next)] + (move.counts() ? 1 : 0));
        }
      }
      if (i % (1 << 16) == 0) {
        progress.report("delays", i, order.length);
      }
    }
    return OptionalLong.of(heaviest[components.of(0)] + 1L);
  }

  private WordSet.Move[] movesOf(int pair) {
    int memory = pair % memories;
    if (moves[memory] == null) {
      moves[memory] = words.moves().apply(memory).toArray(new WordSet.Move[0]);
    }
    return moves[memory];
  }

  private int after(int pair, WordSet.Move move) {
    int state = automaton.successor(pair / memories, move.colour());
    return state == automaton.won() ? NONE : state * memories + move.memory();
  }

  @Override
  public int size() {
    return Tables.arrayLength((long) automaton.won() * memories);
  }

  @Override
  public int degree(int pair) {
    return movesOf(pair).length;
  }

  /** A move to {@code won} stays where it is, which changes no component. */
  @Override
  public int successor(int pair, int index) {
    int next = after(pair, movesOf(pair)[index]);
    return next == NONE ? pair : next;
  }
}
