package org.sepaut.verify.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.OptionalInt;
import org.sepaut.construct.Execution;
import org.sepaut.construct.TransitionTable;
import org.sepaut.construct.scc.Digraph;
import org.sepaut.construct.table.Tables;
import org.sepaut.verify.confirm.Fronts;

/**
 * Finds the accepted word whose longest even chain is shortest, by a search over pairs of a state
 * and a chain vector.
 *
 * <p>Steps are monotone, so a state needs only its pointwise least vectors, its front. Pairs are
 * taken by their longest chain, which never falls, and so the first at {@code won} is the answer.
 * Among equals the least sum goes first, which keeps most vectors that would be beaten later from
 * ever being followed.
 */
final class FrontSearch implements Fronts {
  private static final int[] EMPTY = {};

  private final TransitionTable automaton;
  private final ChainVectors vectors;
  private final int[] letters;
  private final long limit;
  private final int width;

  /** By state: its vectors, each followed by the number of its pair. */
  private final int[][] fronts;

  /** By pair: its state, the pair before it, and the colour between. */
  private final IntArrayList states = new IntArrayList();

  private final IntArrayList previous = new IntArrayList();
  private final IntArrayList colours = new IntArrayList();

  /** The pairs whose longest chain is {@link #level}, and one more; each a sum above a number. */
  private LongHeapPriorityQueue queue = new LongHeapPriorityQueue();

  private LongHeapPriorityQueue later = new LongHeapPriorityQueue();
  private int level;
  private int accepted = Digraph.NONE;

  /** Follows the words over {@code letters} whose chains are at most {@code limit} long. */
  FrontSearch(
      TransitionTable automaton,
      ChainVectors vectors,
      int[] letters,
      long limit,
      Execution execution) {
    this.automaton = automaton;
    this.vectors = vectors;
    this.letters = letters;
    this.limit = limit;
    width = vectors.width;
    fronts = new int[automaton.size()][];
    Arrays.fill(fronts, EMPTY);
    int[] next = new int[width];
    offer(0, next, Digraph.NONE, 0);
    for (long taken = 1;
        accepted == Digraph.NONE && !(queue.isEmpty() && later.isEmpty());
        taken++) {
      if (queue.isEmpty()) {
        LongHeapPriorityQueue emptied = queue;
        queue = later;
        later = emptied;
        level++;
      }
      follow((int) queue.dequeueLong(), next);
      if (taken % (1 << 14) == 0) {
        execution.progress().report("even chains", level, Math.min(limit, automaton.size()));
      }
    }
  }

  private void follow(int pair, int[] next) {
    int state = states.getInt(pair);
    // A front is never changed, only replaced, so this one stays as it is during the steps.
    int[] front = fronts[state];
    int at = 0;
    while (at < front.length && front[at + width] != pair) {
      at += width + 1;
    }
    if (at == front.length) {
      return;
    }
    if (state == automaton.won()) {
      accepted = pair;
      return;
    }
    for (int colour : letters) {
      if (vectors.step(front, at, colour, next)) {
        offer(automaton.successor(state, colour), next, pair, colour);
      }
    }
  }

  private void offer(int state, int[] vector, int before, int colour) {
    int[] front = fronts[state];
    int beaten = 0;
    for (int at = 0; at < front.length; at += width + 1) {
      int below = 0;
      int above = 0;
      for (int i = 0; i < width; i++) {
        int difference = vector[i] - front[at + i];
        below |= difference;
        above |= -difference;
      }
      if (below >= 0) {
        return;
      }
      beaten += above >= 0 ? 1 : 0;
    }
    int longest = vectors.longest(vector, 0);
    if (longest <= limit) {
      long sum = 0;
      for (int entry : vector) {
        sum += entry;
      }
      int pair = Tables.arrayLength(states.size() + 1L) - 1;
      fronts[state] = replaced(front, beaten, vector, pair);
      states.add(state);
      previous.add(before);
      colours.add(colour);
      (longest == level ? queue : later).enqueue(Math.min(Integer.MAX_VALUE, sum) << 32 | pair);
    }
  }

  /** Returns a front with a new vector first, and without those that it beats. */
  private int[] replaced(int[] front, int beaten, int[] vector, int pair) {
    int[] result = Arrays.copyOf(vector, front.length + (1 - beaten) * (width + 1));
    result[width] = pair;
    int end = width + 1;
    for (int at = 0; at < front.length; at += width + 1) {
      boolean stays = beaten == 0;
      for (int i = 0; i < width && !stays; i++) {
        stays = front[at + i] < vector[i];
      }
      if (stays) {
        System.arraycopy(front, at, result, end, width + 1);
        end += width + 1;
      }
    }
    return result;
  }

  /**
   * Returns the least that an accepted word's longest chain can be, unless that is past the limit.
   */
  OptionalInt shortestAccepted() {
    return accepted == Digraph.NONE ? OptionalInt.empty() : OptionalInt.of(level);
  }

  /** Returns that word. */
  IntList word() {
    IntArrayList word = new IntArrayList();
    for (int pair = accepted; previous.getInt(pair) != Digraph.NONE; pair = previous.getInt(pair)) {
      word.add(colours.getInt(pair));
    }
    return IntArrayList.wrap(IntArrays.reverse(word.toIntArray()));
  }

  @Override
  public Layout layout() {
    return vectors.layout(width + 1);
  }

  @Override
  public int[] array(int state) {
    return fronts[state];
  }

  @Override
  public int start(int state) {
    return 0;
  }

  @Override
  public int end(int state) {
    return fronts[state].length;
  }
}
