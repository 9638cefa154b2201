package org.sepaut.verify.blocks;

import java.util.Arrays;
import org.sepaut.verify.Player;

/**
 * What a row of vertices does to an automaton: for each state in which a play enters, the set of
 * states that a path through the row can lead to. A play may skip any vertex.
 *
 * <table>
 *   <caption>The effects</caption>
 *   <tr><td>{@link #empty}<td>each state to itself
 *   <tr><td>{@link #vertex}<td>to itself and to its successor
 *   <tr><td>{@link #then}<td>the composition
 *   <tr><td>{@link #loop}<td>the inner row, then any number of rounds
 * </table>
 *
 * <p>A set holds all that is below its members in the {@link StateOrder}, so the one with {@link
 * StateOrder#wrong} is the largest.
 */
final class Effect {
  private final StateOrder order;
  private final EntryStates entries;
  private final int words;

  /** The set of each entry, one after another. */
  private final long[] sets;

  private Effect(StateOrder order, EntryStates entries) {
    this.order = order;
    this.entries = entries;
    words = order.words;
    sets = new long[entries.states.length * words];
  }

  /** The empty row leaves each state as it is. */
  static Effect empty(StateOrder order, EntryStates entries) {
    Effect effect = new Effect(order, entries);
    for (int entry = 0; entry < entries.states.length; entry++) {
      effect.add(entry, order.below, entries.states[entry]);
    }
    return effect;
  }

  /** One vertex is skipped or read. */
  static Effect vertex(StateOrder order, EntryStates entries, int colour) {
    Effect effect = empty(order, entries);
    for (int entry = 0; entry < entries.states.length; entry++) {
      int next = order.successor(entries.states[entry], colour);
      if (next != StateOrder.GONE) {
        effect.add(entry, order.below, next);
      }
    }
    return effect;
  }

  /** This row, and after it one that may be entered in any state. */
  Effect then(Effect next) {
    Effect both = new Effect(order, entries);
    long[] done = new long[words];
    for (int entry = 0; entry < entries.states.length; entry++) {
      Arrays.fill(done, 0);
      for (int state = take(entry, done); state != StateOrder.GONE; state = take(entry, done)) {
        both.add(entry, next.sets, state);
      }
    }
    return both;
  }

  /**
   * A vertex of the winner's parity, and after it this row, any vertex of which may go back to it.
   * A round is a step by its colour and then this row.
   */
  Effect loop(int colour, EntryStates outer, Player winner) {
    Effect loop = restrictedTo(outer);
    long[] endless = winner == Player.EVEN ? endless(colour) : new long[words];
    long[] done = new long[words];
    for (int entry = 0; entry < outer.states.length; entry++) {
      Arrays.fill(done, 0);
      for (int state = loop.take(entry, done);
          state != StateOrder.GONE;
          state = loop.take(entry, done)) {
        int next = order.successor(state, colour);
        if (next != StateOrder.GONE) {
          loop.add(entry, sets, entries.index[next]);
        }
      }
      if (loop.meets(entry, endless)) {
        loop.add(entry, order.below, order.wrong);
      }
    }
    return loop;
  }

  /** Returns the states from which rounds can follow for ever, without {@code won}. */
  private long[] endless(int colour) {
    long[] endless = Arrays.copyOfRange(order.below, order.wrong * words, order.size * words);
    for (boolean shrinks = true; shrinks; ) {
      shrinks = false;
      for (int state = 0; state < order.wrong; state++) {
        int next = order.successor(state, colour);
        if ((endless[state / Long.SIZE] & 1L << state) != 0
            && (next == StateOrder.GONE || !meets(entries.index[next], endless))) {
          endless[state / Long.SIZE] ^= 1L << state;
          shrinks = true;
        }
      }
    }
    return endless;
  }

  Effect restrictedTo(EntryStates fewer) {
    Effect effect = new Effect(order, fewer);
    for (int entry = 0; entry < fewer.states.length; entry++) {
      effect.add(entry, sets, entries.index[fewer.states[entry]]);
    }
    return effect;
  }

  boolean hasEntries(EntryStates others) {
    return entries.states.length == others.states.length;
  }

  boolean isWrongFromStart() {
    return order.initial != StateOrder.GONE
        && (sets[(entries.index[order.initial] + 1) * words - 1] & 1L << order.wrong) != 0;
  }

  /** Returns whether each set holds that of another effect with the same entries. */
  boolean covers(Effect other) {
    for (int at = 0; at < sets.length; at++) {
      if ((other.sets[at] & ~sets[at]) != 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the members in each of some parts. An effect that covers another has no fewer in any.
   */
  int[] sizes(int parts) {
    int[] sizes = new int[parts];
    for (int part = 0; part < parts; part++) {
      int size = 0;
      int end = (int) ((part + 1L) * sets.length / parts);
      for (int at = (int) ((long) part * sets.length / parts); at < end; at++) {
        size += Long.bitCount(sets[at]);
      }
      sizes[part] = size;
    }
    return sizes;
  }

  /** Returns the highest state of a set that is not done, and marks it and all below it as done. */
  private int take(int entry, long[] done) {
    for (int word = words - 1; word >= 0; word--) {
      long left = sets[entry * words + word] & ~done[word];
      if (left != 0) {
        int state = (word + 1) * Long.SIZE - 1 - Long.numberOfLeadingZeros(left);
        for (int i = 0; i < words; i++) {
          done[i] |= order.below[state * words + i];
        }
        return state;
      }
    }
    return StateOrder.GONE;
  }

  private void add(int entry, long[] others, int other) {
    for (int i = 0; i < words; i++) {
      sets[entry * words + i] |= others[other * words + i];
    }
  }

  private boolean meets(int entry, long[] set) {
    long common = 0;
    for (int i = 0; i < words; i++) {
      common |= sets[entry * words + i] & set[i];
    }
    return common != 0;
  }
}
