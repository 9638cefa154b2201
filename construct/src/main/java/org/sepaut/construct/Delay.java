package org.sepaut.construct;

import java.util.Locale;
import java.util.OptionalLong;
import org.sepaut.construct.words.HeaviestPath;
import org.sepaut.construct.words.WordSet;

/**
 * How soon an automaton accepts: the least {@code k} such that every word of some sort has reached
 * {@code won} once it has the length {@code k}. In another convention, read the {@link
 * Convention#target}'s colours for the even ones.
 */
public enum Delay {
  /** The words that repeat one even colour. */
  LOOP,
  /** The words of even colours only. */
  CLIQUE,
  /** All words, with the length of their longest even chain as their length. */
  CHAIN;

  /**
   * Returns this delay, or nothing if it is never. For given colours, time and memory are linear in
   * the states.
   *
   * @throws LimitException if the states times the colours are about 2<sup>31</sup> or more
   */
  public OptionalLong of(Automaton automaton, Execution execution) {
    WordSet words =
        switch (this) {
          case LOOP -> WordSet.repetitions(automaton.colours());
          case CLIQUE -> WordSet.ofEvenColours(automaton.colours());
          case CHAIN -> WordSet.withChains(automaton.colours());
        };
    return HeaviestPath.delay(
        TransitionTable.copyOf(automaton, execution), words, execution.progress());
  }

  /** Returns the name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
