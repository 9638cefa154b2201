package org.sepaut.verify.blocks;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The states in which a play may enter a row. An effect needs no set for the others. */
final class EntryStates {
  final int[] states;

  /** By state: its position in {@link #states}. */
  final int[] index;

  private EntryStates(StateOrder order, IntStream members) {
    states = members.filter(state -> state != StateOrder.GONE).distinct().sorted().toArray();
    index = new int[order.size];
    for (int i = 0; i < states.length; i++) {
      index[states[i]] = i;
    }
  }

  static EntryStates all(StateOrder order) {
    return new EntryStates(order, IntStream.range(0, order.size));
  }

  /** Returns the entry states of the outermost row: just the initial state. */
  static EntryStates initial(StateOrder order) {
    return new EntryStates(order, IntStream.of(order.initial));
  }

  /** Returns these, and wherever a vertex of a colour leads. */
  EntryStates andAfter(StateOrder order, int colour) {
    return new EntryStates(
        order,
        IntStream.concat(
            Arrays.stream(states),
            IntStream.range(0, order.size).map(state -> order.successor(state, colour))));
  }
}
