package org.sepaut.verify.blocks;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The states in which a play may enter a row. An effect needs no set for the others. */
final class Entries {
  final int[] states;

  /** By state: its position in {@link #states}. */
  final int[] index;

  private Entries(StateOrder order, IntStream members) {
    states = members.filter(state -> state != StateOrder.GONE).distinct().sorted().toArray();
    index = new int[order.size];
    for (int i = 0; i < states.length; i++) {
      index[states[i]] = i;
    }
  }

  static Entries all(StateOrder order) {
    return new Entries(order, IntStream.range(0, order.size));
  }

  /** Those of the outermost row. */
  static Entries initial(StateOrder order) {
    return new Entries(order, IntStream.of(order.initial));
  }

  /**
   * Those of a row inside a loop that has these: the same, and wherever the loop's vertex leads.
   */
  Entries insideLoop(StateOrder order, int colour) {
    return new Entries(
        order,
        IntStream.concat(
            Arrays.stream(states),
            IntStream.range(0, order.size).map(state -> order.successor(state, colour))));
  }
}
