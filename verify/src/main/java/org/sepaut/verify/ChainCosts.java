package org.sepaut.verify;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sepaut.construct.Execution;
import org.sepaut.construct.TransitionTable;

/**
 * Finds the least length that the longest even chain of an accepted word can have.
 *
 * <p>Split a word at its highest colour {@code d}. For an odd {@code d} its longest chain is the
 * longest of the parts'; for an even one it is their sum, plus one for each {@code d}. So {@code
 * cost(d, q)}, which gives for each state the least longest chain of a word over colours up to
 * {@code d} that leads there from {@code q}, is a shortest-path search over {@code cost(d-1, .)}
 * and the {@code d}-transitions. It is needed only for the initial state and for targets of higher
 * colours.
 *
 * <p>A cost map is a sorted array of words, each with the cost above the state.
 */
final class ChainCosts {
  private final TransitionTable automaton;
  private final boolean monotone;
  private final int cut;

  private ChainCosts(TransitionTable automaton, int cut) {
    this.automaton = automaton;
    this.monotone = automaton.isMonotone();
    this.cut = cut;
  }

  /** Returns that length, unless it is above {@code limit} or no word is accepted. */
  static OptionalInt shortestAccepted(
      TransitionTable automaton, CheapWords fromStart, long limit, Execution execution) {
    if (!fromStart.reaches(automaton.won())) {
      return OptionalInt.empty();
    }
    // A word's chains are no longer than it has even colours.
    ChainCosts chains =
        new ChainCosts(automaton, (int) Math.min(limit, fromStart.evensTo(automaton.won())));
    int[] highestInto = chains.highestColoursInto(fromStart);
    long[][] costs = new long[automaton.size()][];
    Arrays.setAll(costs, state -> new long[] {pack(0, state)});
    for (int d = automaton.colours().lowest(); d <= automaton.colours().highest(); d++) {
      costs = chains.level(d, costs, highestInto, execution);
    }
    return Arrays.stream(costs[0])
        .filter(entry -> (int) entry == automaton.won())
        .mapToInt(ChainCosts::costOf)
        .min();
  }

  private int[] highestColoursInto(CheapWords fromStart) {
    int[] highest = new int[automaton.size()];
    for (int colour = automaton.colours().lowest();
        colour <= automaton.colours().highest();
        colour++) {
      for (int state = 0; state < automaton.size(); state++) {
        if (fromStart.reaches(state)) {
          highest[automaton.successor(state, colour)] = colour;
        }
      }
    }
    highest[0] = Integer.MAX_VALUE;
    return highest;
  }

  private long[][] level(int d, long[][] below, int[] highestInto, Execution execution) {
    int[] sources =
        IntStream.range(0, automaton.size()).filter(state -> highestInto[state] > d).toArray();
    long[][] costs = new long[automaton.size()][];
    execution.forEachPart(
        "even chains up to colour " + d,
        sources.length,
        () -> {
          PathSearch search = new PathSearch(d, below);
          return part -> {
            costs[sources[(int) part]] = search.from(sources[(int) part]);
            return true;
          };
        });
    return costs;
  }

  private static long pack(int cost, int state) {
    return (long) cost << 32 | state;
  }

  private static int costOf(long entry) {
    return (int) (entry >>> 32);
  }

  /** Dijkstra's algorithm over the states at which a part of the word can start. */
  private final class PathSearch {
    private final int d;
    private final long[][] below;
    private final int[] atEnd = new int[automaton.size()];
    private final int[] atStart = new int[automaton.size()];
    private final IntArrayList ends = new IntArrayList();
    private final IntArrayList starts = new IntArrayList();
    private final LongHeapPriorityQueue queue = new LongHeapPriorityQueue();

    PathSearch(int d, long[][] below) {
      this.d = d;
      this.below = below;
      Arrays.fill(atEnd, cut + 1);
      Arrays.fill(atStart, cut + 1);
    }

    long[] from(int source) {
      start(source, 0);
      int highest = -1;
      while (!queue.isEmpty()) {
        long entry = queue.dequeueLong(); int state = automaton.won() - (int) entry;
        // In a monotone automaton, a higher state at no higher cost does all that this one could.
        if (costOf(entry) == atStart[state] && !(monotone && state < highest)) {
          highest = state;
          readPart(below[state], costOf(entry));
        }
      }
      return collect();
    }

    private void start(int state, int cost) {
      if (cost < atStart[state]) {
        if (atStart[state] > cut) {
          starts.add(state);
        }
        atStart[state] = cost;
        // Highest state first among equal costs, which lets a monotone automaton skip the others.
queue.enqueue(pack(cost, automaton.won() - state));
      }
    }

    private void readPart(long[] part, int before) {
      boolean even = d % 2 == 0;
      for (long entry : part) {
        int cost = even ? before + costOf(entry) : Math.max(before, costOf(entry));
        if (cost > cut) {
          return;
        }
        int state = (int) entry;
        if (cost < atEnd[state]) {
          if (atEnd[state] > cut) {
            ends.add(state);
          }
          atEnd[state] = cost;
          start(automaton.successor(state, d), even ? cost + 1 : cost);
        }
      }
    }

    private long[] collect() {
      long[] costs = new long[ends.size()];
      for (int i = 0; i < costs.length; i++) {
        int state = ends.popInt();
        costs[i] = pack(atEnd[state], state);
        atEnd[state] = cut + 1;
      }
      while (!starts.isEmpty()) {
        atStart[starts.popInt()] = cut + 1;
      }
      Arrays.sort(costs);
      return monotone ? highestAtEachCost(costs) : costs;
    }

    private long[] highestAtEachCost(long[] sorted) {
      int count = 0;
      for (int i = 0; i < sorted.length; i++) {
        boolean lastOfItsCost =
            i + 1 == sorted.length || costOf(sorted[i + 1]) != costOf(sorted[i]);
        if (lastOfItsCost && (count == 0 || (int) sorted[i] > (int) sorted[count - 1])) {
          sorted[count++] = sorted[i];
        }
      }
      return Arrays.copyOf(sorted, count);
    }
  }
}
