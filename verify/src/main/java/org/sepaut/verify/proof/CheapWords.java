package org.sepaut.verify.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.sepaut.construct.TransitionTable;

/** The words with the fewest even colours that lead from one state to each other, by 0-1 search. */
final class CheapWords {
  private static final int UNREACHED = Integer.MAX_VALUE;

  private final int source;
  private final int[] evens;
  private final int[] previous;
  private final int[] lastColour;

  /** Searches from {@code source}, with the colours in {@code letters} only. */
  CheapWords(TransitionTable automaton, int source, int[] letters) {
    this.source = source;
    evens = new int[automaton.size()];
    previous = new int[automaton.size()];
    lastColour = new int[automaton.size()];
    Arrays.fill(evens, UNREACHED);
    evens[source] = 0;
    IntArrayList layer = IntArrayList.of(source);
    for (int cost = 0; !layer.isEmpty(); cost++) {
      IntArrayList nextLayer = new IntArrayList();
      for (int i = 0; i < layer.size(); i++) {
        int state = layer.getInt(i);
        for (int index = 0; index < letters.length && evens[state] == cost; index++) {
          int colour = letters[index];
          int next = automaton.successor(state, colour);
          int nextCost = cost + 1 - colour % 2;
          if (nextCost < evens[next]) {
            evens[next] = nextCost;
            previous[next] = state;
            lastColour[next] = colour;
            (nextCost == cost ? layer : nextLayer).add(next);
          }
        }
      }
      layer = nextLayer;
    }
  }

  boolean reaches(int state) {
    return evens[state] != UNREACHED;
  }

  /** Returns the number of even colours in the word, which is huge if there is none. */
  int evensTo(int state) {
    return evens[state];
  }

  IntArrayList wordTo(int target) {
    IntArrayList word = new IntArrayList();
    for (int state = target; state != source; state = previous[state]) {
      word.add(lastColour[state]);
    }
    IntArrays.reverse(word.elements(), 0, word.size());
    return word;
  }
}
