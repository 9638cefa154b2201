package org.sepaut.verify;

import java.util.BitSet;
import org.sepaut.construct.Execution;
import org.sepaut.construct.TransitionTable;

/**
 * The backward update game of a monotone automaton, as a least fixed point. Each vertex starts at
 * state 0 and is lifted to what its colour makes of its owner's best successor.
 *
 * <p>The order of lifts does not change the result. Here components are finished from the sinks
 * upwards, and swept successors first, so that one sweep carries a lift round a whole cycle.
 */
final class ValueIteration {
  private final TransitionTable automaton;

  /** The vertices in the order of a sweep. Everything else here is indexed by position in it. */
  private final int[] order;

  private final int[] position;
  private final Adjacency edges;
  private final Adjacency predecessors;
  private final int[] colours;
  private final boolean[] ownedByEven;
  private final int[] measure;
  private final BitSet stale = new BitSet();
  private final Execution.Progress progress;
  private long lifts;
  private long climbed;

  ValueIteration(
      ParityGame game, Colouring colouring, TransitionTable automaton, Execution execution) {
    this.automaton = automaton;
    this.progress = execution.progress();
    Components components = new Components(game.edges());
    order = components.successorsFirst();
    edges = game.edges().restrictedTo(order);
    predecessors = edges.reversed();
    position = new int[order.length];
    colours = new int[order.length];
    ownedByEven = new boolean[order.length];
    measure = new int[order.length];
    for (int at = 0; at < order.length; at++) {
      position[order[at]] = at;
      colours[at] = colouring.of(order[at]);
      ownedByEven[at] = game.owner(order[at]) == Player.EVEN;
    }
    // One bit past the end stays set, so that no search for a stale vertex runs far.
    stale.set(0, order.length + 1);
    for (int first = 0, end = 1; end <= order.length; end++) {
      if (end == order.length || components.of(order[end]) != components.of(order[first])) {
        stabilise(first, end);
        first = end;
      }
    }
  }

  private void stabilise(int first, int end) {
    for (int at = stale.nextSetBit(first); at < end; ) {
      stale.clear(at);
      lift(at);
      at = stale.nextSetBit(at + 1);
      if (at >= end) {
        at = stale.nextSetBit(first);
      }
    }
  }

  private void lift(int at) {
    int lifted = automaton.successor(measure[bestSuccessor(at)], colours[at]);
    if (lifted > measure[at]) {
      climbed += lifted - measure[at];
      measure[at] = lifted;
      for (int edge = predecessors.start[at]; edge < predecessors.start[at + 1]; edge++) {
        stale.set(predecessors.targets[edge]);
      }
      if (++lifts % (1 << 20) == 0) {
        progress.report("value iteration", climbed, (long) measure.length * automaton.won());
      }
    }
  }

  private int bestSuccessor(int at) {
    int best = edges.targets[edges.start[at]];
    for (int edge = edges.start[at] + 1; edge < edges.start[at + 1]; edge++) {
      int next = edges.targets[edge];
      if (ownedByEven[at] ? measure[next] > measure[best] : measure[next] < measure[best]) {
        best = next;
      }
    }
    return best;
  }

  Player winner(int vertex) {
    return measure[position[vertex]] == automaton.won() ? Player.EVEN : Player.ODD;
  }

  /** Returns a lowest successor of a vertex of Odd, which is a winning move if she has one. */
  int oddMove(int vertex) {
    return order[bestSuccessor(position[vertex])];
  }

  /** Returns how often a vertex was raised. */
  long lifts() {
    return lifts;
  }
}
